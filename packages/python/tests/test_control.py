import control
import pytest
from numpy.testing import assert_allclose

import nearpoly


@pytest.mark.parametrize("dt", [0, None, True, 0.1])
def test_minreal_agrees_with_controls_and_keeps_dt(dt):
    system = control.zpk([-0.5, -0.3], [-0.5, -0.2, -0.1], 4, dt=dt)
    reduced, expected = nearpoly.minreal(system, verbose=False), system.minreal()
    assert isinstance(reduced, control.TransferFunction)
    assert reduced.dt is system.dt
    assert_allclose(reduced.num[0][0], expected.num[0][0])
    assert_allclose(reduced.den[0][0], expected.den[0][0])


def test_minreal_treats_each_entry_and_keeps_the_names():
    system = control.tf(
        [[[1, 1], [0], [2]], [[3], [1, -1], [1, 0]]],
        [[[1, 3, 3, 1], [1], [1]], [[1, 4], [1, 0, -1], [1, 5]]],
        inputs=["u", "v", "w"],
        outputs=["y", "z"],
        name="plant",
    )
    with pytest.warns(nearpoly.NearpolyWarning, match=r"Entry \[1, 1\]: .* unstable"):
        reduced = nearpoly.minreal(system)
    assert [[len(a) - 1 for a in row] for row in reduced.den] == [[2, 0, 0], [1, 1, 1]]
    assert_allclose(reduced(2j), system(2j))
    assert reduced.input_labels + reduced.output_labels == ["u", "v", "w", "y", "z"]
    assert reduced.name == "plant"


def test_the_time_base_decides_stability():
    found = [nearpoly.zpk(control.tf([1], [1, -0.5], dt)).stability for dt in (0, True, 0.1)]
    assert found == ["unstable", "stable", "stable"]


def test_other_models_are_refused():
    with pytest.raises(nearpoly.InputError, match=r"control\.tf\(system\)"):
        nearpoly.minreal(control.ss(-1, 1, 1, 0))
    with pytest.raises(nearpoly.InputError, match="not a FrequencyResponseData"):
        nearpoly.reduce(control.frd([1, 2], [1, 2]))
