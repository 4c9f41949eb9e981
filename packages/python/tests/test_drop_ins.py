import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import signal

import nearpoly


def assert_alike(found, expected):
    for ours, theirs in zip(found, expected, strict=True):
        assert (ours.shape, ours.dtype) == (theirs.shape, theirs.dtype)
        assert_allclose(ours, theirs, atol=1e-10)


@pytest.mark.parametrize(
    "p", [[1, -6, 11, -6], [0, 0, 1, 2, 0], [1, 2, 5], [1, 2j, 3], [3], [], [0, 0]]
)
def test_roots_are_numpys(p):
    def in_order(roots):
        return np.sort(roots.round(12))

    assert_alike([in_order(nearpoly.roots(p))], [in_order(np.roots(p))])


def test_a_multiple_root_is_repeated_exactly():
    assert nearpoly.roots("(x - 3)^5 (x + 1)").tolist() == [-1, 3, 3, 3, 3, 3]
    rounded = nearpoly.roots([1, -2.5106, -1.3485, 7.5639, -4.8990])
    assert_allclose(rounded, [-np.sqrt(3), *np.sqrt([2, 2, 2])], rtol=1e-4)
    assert nearpoly.roots([1, -2, 1.0001], multiplicities=np.array([2]), full=True).roots.size == 1


@pytest.mark.parametrize(
    ("b", "a"),
    [
        ([1], [1, 3, 7, 5]),
        ([2, 5, 3, 6], [1, 6, 11, 6]),
        ([1, 0, 0, 0], [2, 1, -6]),
        ([1, 1j], [1, 3j, 1]),
        ([1, 3], [1, 4, 4]),
        ([1, 1], [1, 3, 2]),
        ([0], [1, 3, 2]),
        ([0, 1, 2], [2]),
    ],
)
@pytest.mark.parametrize("name", ["residue", "residuez"])
def test_partial_fractions_are_scipys(name, b, a):
    assert_alike(getattr(nearpoly, name)(b, a), getattr(signal, name)(b, a))


def test_invres_gives_back_a_system_with_a_fivefold_pole():
    a = np.poly([-1] * 5 + [-2])
    r, p, k = nearpoly.residue([1], a)
    assert_allclose(r, [1, -1, 1, -1, 1, -1], rtol=1e-14)
    assert p.tolist() == [-1] * 5 + [-2]
    b, back = signal.invres(r, p, k)
    assert_allclose(np.polysub(b, [1]), 0, atol=1e-12)
    assert_allclose(back, a)


def test_residue_cancels_only_when_asked():
    r, p, _ = nearpoly.residue([1, 1], [1, 3, 2], cancel=None)
    assert_allclose([r, p], [[1], [-2]])


def test_minreal_returns_b_and_a():
    for arguments in [([10, 20, 10], [1, 8, 18, 16, 5]), ("10(s + 1)/((s + 1)^2 (s + 5))",)]:
        assert_alike(nearpoly.minreal(*arguments), [np.array([10.0]), np.array([1.0, 6, 5])])


@pytest.mark.parametrize("timing", [{}, {"dt": True}, {"dt": 0.1}])
def test_minreal_keeps_the_kind_of_a_scipy_system(timing):
    factored = signal.ZerosPolesGain([-0.5], [-0.5, -0.5, -0.2], 3, **timing)
    for system in (factored, factored.to_tf()):
        reduced = nearpoly.minreal(system)
        assert (type(reduced), reduced.dt) == (type(system), system.dt)
        assert_allclose(np.sort(reduced.poles), [-0.5, -0.2])
        assert_allclose(reduced.to_tf().num, [3])
        assert len(system.poles) == 3


def test_minreal_keeps_a_tiny_gain():
    reduced = nearpoly.minreal(signal.ZerosPolesGain([-1, -3], [-1, -2, -4], 1e-20))
    assert_allclose([*reduced.zeros, *reduced.poles, reduced.gain], [-3, -2, -4, 1e-20])


@pytest.mark.parametrize("common", [[], [0.3], [0.3 + 0.4j, 0.3 - 0.4j]])
def test_minreal_keeps_poles_that_coefficients_cannot_hold(common):
    zeros, poles, gain = signal.butter(12, 0.02, output="zpk")
    reduced = nearpoly.minreal(signal.dlti([*common, *zeros], [*common, *poles], gain))
    assert (reduced.poles.tolist(), reduced.gain) == (poles.tolist(), gain)


def test_minreal_stays_real_where_half_of_a_close_pair_cancels():
    reduced = nearpoly.minreal(signal.ZerosPolesGain([-1], [-1 + 1e-9j, -1 - 1e-9j], 2))
    assert reduced.poles.dtype == float
    assert_allclose([*reduced.poles, reduced.gain], [-1, 2])


def test_minreal_of_a_zero_system_is_zero():
    reduced = nearpoly.minreal(signal.ZerosPolesGain([], [-1], 0))
    assert (reduced.gain, reduced.poles.size) == (0, 0)


def test_the_jobs_read_a_scipy_system_with_its_outputs_and_timing():
    result = nearpoly.zpk(signal.dlti([[1, 2], [0, 3]], [1, -0.5], dt=0.1))
    assert [(e.gain, e.stability, e.sample_time) for (e,) in result.entries] == [
        (1, "stable", 0.1),
        (3, "stable", 0.1),
    ]


@pytest.mark.parametrize(
    ("call", "note"),
    [
        (lambda: nearpoly.minreal([1, -1], [1, 0, -1]), "cancels 1 unstable pole"),
        (lambda: nearpoly.minreal(signal.lti([1], [1, 2]), 1e-3), "`tol` has no effect"),
        (lambda: nearpoly.residue([1], [1, 2], rtype="avg"), "`rtype` has no effect"),
        (lambda: nearpoly.residue("1/((s + 1)(s + 1.0001))"), "loses about 4 digits"),
        (lambda: nearpoly.roots([1, 2**70 + 1]), "is rounded"),
    ],
)
def test_a_note_is_a_warning_at_the_callers_line(call, note):
    with pytest.warns(nearpoly.NearpolyWarning, match=note) as caught:
        call()
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: nearpoly.minreal(signal.lti(-1, 1, 1, 0)), r"system\.to_tf\(\)"),
        (lambda: nearpoly.minreal(signal.lti([[1, 2], [1, 3]], [1, 2])), "one denominator"),
        (lambda: nearpoly.minreal(signal.lti([1], [1, 2]), ascending=True), "its own order"),
        (lambda: nearpoly.minreal("exp(-2s)/(s + 1)"), "has a delay"),
        (lambda: nearpoly.minreal([1], [1, 2], 1e-3), "only as keywords"),
        (lambda: nearpoly.residue("[1/(s + 1), 2/s]"), "several inputs or outputs"),
        (lambda: nearpoly.residue("1/(1 - 0.5z^-1)"), "use nearpoly.residuez"),
        (lambda: nearpoly.residuez([1], [1, 2], variable="s"), "use nearpoly.residue"),
        (lambda: nearpoly.residue([1], [0]), "zero"),
    ],
)
def test_what_a_drop_in_cannot_return_is_refused(call, cause):
    with pytest.raises(nearpoly.InputError, match=cause):
        call()
