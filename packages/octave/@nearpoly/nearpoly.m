classdef nearpoly
% Finds the structure that noise and rounding hide in polynomials.
%
%   [b, a] = nearpoly.minreal([10 20 10], [1 8 18 16 5])
%
% In place of the built-ins:  nearpoly.minreal, residue, roots
% On polynomials:             nearpoly.gcd, rank, decompose, sensitivity, cascade
% On transfer functions:      nearpoly.reduce, residues, zpk
% Any job:                    nearpoly.run, whose help says what all functions share
%
% It is tested in Octave 7. It is written for MATLAB too, but untried there.

  % A class and not a +package, in which Octave 7 finds no private folder, and takes gcd.m for a
  % shadow of the built-in, with a warning at every change of the path.
  methods (Static)
    varargout = minreal(varargin)
    [r, p, k, result] = residue(varargin)
    [r, result] = roots(varargin)
    result = gcd(varargin)
    result = rank(varargin)
    result = decompose(varargin)
    result = sensitivity(varargin)
    result = cascade(varargin)
    result = reduce(varargin)
    result = residues(varargin)
    result = zpk(varargin)
    result = run(job, varargin)
  end
end
