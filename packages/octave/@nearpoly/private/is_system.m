function answer = is_system(value)
% Any model of the control package, or of MATLAB's Control System Toolbox.
answer = isa(value, 'lti') || isa(value, 'DynamicSystem');
end
