import pickle
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from numpy.polynomial import Chebyshev, Polynomial
from numpy.testing import assert_allclose

import nearpoly

P, Q = [1, -3.3, 2.42], [1, 0.9, -2.2]


class Column:
    """As a pandas Series: an array by its values, and not by its index."""

    def __array__(self, dtype=None, copy=None):
        return np.array(P, dtype=dtype)

    def __getitem__(self, label):
        raise KeyError(label)


@pytest.mark.parametrize(
    "arguments",
    [(P, Q), ([P, Q],), (np.array([P, Q]),), ("1 -3.3 2.42\n1 0.9 -2.2",), (P, "x − 1.1", Q)],  # noqa: RUF001
)
def test_gcd_takes_polynomials_in_every_arrangement(arguments):
    assert_allclose(nearpoly.gcd(*arguments).gcd, [1, -1.1])


@pytest.mark.parametrize(
    "p",
    [
        tuple(P),
        np.array(P, dtype=complex),
        np.array(P, dtype=np.float32),
        np.array(P, dtype=np.longdouble),
        [np.int8(1), Fraction(-33, 10), Decimal("2.42")],
        np.poly1d(P),
        Polynomial(P[::-1]),
        Polynomial(P[::-1]).convert(domain=[0, 4]),
        Chebyshev.fromroots([1.1, 2.2]),
        Column(),
    ],
)
def test_a_polynomial_may_be_of_any_numeric_kind(p):
    result = nearpoly.gcd(p, Q)
    assert_allclose(result.cofactors[0], [1, -2.2], rtol=1e-6)
    assert result.gcd.dtype == float


def test_ascending_reverses_lists_but_not_what_knows_its_order():
    result = nearpoly.gcd(Q[::-1], np.poly1d(P), Polynomial(P[::-1]), ascending=True)
    assert_allclose(result.gcd, [-1.1, 1])


def test_pairs_are_told_from_lists_of_two():
    assert_allclose(nearpoly.gcd(P, Q).cofactors, [[1, -2.2], [1, 2]])
    assert_allclose(nearpoly.gcd([1, 0, 1], [1, -1j]).gcd, [1, -1j])
    result = nearpoly.zpk([2j], [1, 0], variable="z")
    assert (result.gain, result.sections.shape) == (2j, (1, 6))
    assert np.isnan(result.natural_frequencies).all()


def test_each_job_has_a_function():
    assert_allclose(nearpoly.decompose([1, 4, 10, 13, 11, 3, 0], outer_degree=2).outer, [1, 1, 0])
    assert_allclose(nearpoly.decompose(roots=[1, -1, 2, -2]).outer, [1, -5, 4])
    assert nearpoly.rank("x^2 - 1", "x^3 - 1").rank == 4
    assert_allclose(nearpoly.reduce("tf([1 1],[1 2 1])").denominator, [1, 1])
    assert_allclose(nearpoly.residues(1, [1, 4, 5, 2]).residues[1], [-1, 1])
    assert nearpoly.cascade([0, 3, 11, 13, 10, 4, 1]).verdict == "found"
    ratios = nearpoly.sensitivity([1, 0, 0], [1, 0, 0]).sensitivities
    assert (ratios.inner_to_composed_roots, ratios.composed_roots_to_inner) == ("unbounded", None)
    assert nearpoly.run("roots", coefficients=[1, -2, 1]).multiplicities.tolist() == [2]


def test_options_are_snake_case_at_every_depth():
    result = nearpoly.gcd(
        P, Q, solver="gauss-newton", options={"max_iterations": np.int64(7)}, time_limit=None
    )
    assert result.settings.solvers[0].options["maxIterations"] == 7
    assert result.settings.time_limit is None
    assert nearpoly.gcd("(s + 1)(s + 2)", "(s + 1.001)(s + 3)", noise_level=3e-4).degree == 1


def test_a_result_is_an_input():
    reduced = nearpoly.reduce(([0, 2, 1], [1, -0.4, -0.25, 0.1]), variable="z^-1", sample_time=0.5)
    result = nearpoly.zpk(reduced)
    assert_allclose(result.poles, [0.4, 0.5])
    assert (result.variable, result.sample_time) == ("z^-1", 0.5)


def test_a_matrix_has_a_result_for_each_entry():
    result = nearpoly.zpk(nearpoly.reduce({"entries": [["1/(s + 1)", ([2, 0], [1, 0, 0])]]}))
    assert [entry.stability for entry in result.entries[0]] == ["stable", "marginal"]
    with pytest.raises(AttributeError, match=r"entries\[i\]\[j\]"):
        _ = result.poles


def test_every_double_comes_back_as_it_went():
    b = np.random.default_rng(1).normal(size=201) * 10.0 ** np.arange(-200, 201, 2)
    result = nearpoly.reduce(b, 1, exact=True)
    assert (result.numerator.tolist(), result.notes) == (b.tolist(), [])


def test_a_long_whole_number_is_rounded_with_a_note():
    assert "is rounded" in nearpoly.roots([1, 2**70 + 1], full=True).notes[0]


def test_results_and_errors_print_and_pickle():
    result = pickle.loads(pickle.dumps(nearpoly.gcd(P, Q)))
    assert repr(result).startswith("GcdResult(\n    verdict='found',\n    gcd=array([ 1. , -1.1]),")
    error = pickle.loads(pickle.dumps(nearpoly.InputError("No.", "unsupported")))
    assert (type(error), str(error), error.code) == (nearpoly.InputError, "No.", "unsupported")


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: nearpoly.roots([1, np.nan]), "nan stands where a finite number belongs"),
        (lambda: nearpoly.gcd(P, Q, tolerance=np.inf), "option tolerance, inf"),
        (lambda: nearpoly.roots([1, 10**400]), "too large"),
        (lambda: nearpoly.roots([[1, 2], [3, 4]]), r"shape \(2, 2\)"),
        (lambda: nearpoly.roots([1, [2, 3]]), "where a number belongs"),
        (lambda: nearpoly.roots([1, "2"]), "where a number belongs"),
        (lambda: nearpoly.roots({1, 2}), "where a number belongs"),
        (lambda: nearpoly.roots(np.ma.array([1, 2], mask=[0, 1])), "masked"),
        (lambda: nearpoly.gcd([1 + 2j, 3]), "one list of numbers"),
        (lambda: nearpoly.cascade(Polynomial(P)), "not a Polynomial"),
        (lambda: nearpoly.reduce(np.poly1d(P), Q, variable="z^-1"), "as a list"),
        (lambda: nearpoly.reduce(P), "a numerator and a denominator"),
        (lambda: nearpoly.gcd(P, Q, noise_levl=1), '"noise_levl".* noise_level,'),
        (lambda: nearpoly.run("none-such"), "Unknown job"),
    ],
)
def test_bad_input_is_a_value_error_that_names_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause) as caught:
        call()
    assert caught.value.code == "invalid-input"


def test_an_error_keeps_its_code():
    with pytest.raises(nearpoly.InputError) as caught:
        nearpoly.gcd(P, Q, solver="none-such")
    assert caught.value.code == "unknown-solver"
    with pytest.raises(nearpoly.NearpolyError) as caught:
        nearpoly.roots(np.random.default_rng(1).normal(size=20_000), time_limit=0.01)
    assert (caught.type, caught.value.code) == (nearpoly.NearpolyError, "time-limit")
