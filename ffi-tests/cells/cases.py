"""One table of calls, for the VBA interpreter, the XLL's host and Calc.

Expected values are the papers' examples and hand calculations, as in the C tests.
None is an argument left out.
"""

from dataclasses import dataclass
from enum import Enum

import fluids
from pytest import approx


class Error(Enum):
    VALUE = 15
    NUM = 36
    NOT_AVAILABLE = 42


@dataclass
class Tried:
    """An argument that is also tried blank, as text, and far below zero."""

    value: float


BLANK = object()
_ = None
NEAR_BOUNDARY = "The flow is near a boundary between patterns or regimes."
POOR_MAPS = "Two-phase maps predict three-phase patterns poorly."
SIX = [450, 7, 1000, 1.4, 1, 0.018]
EXAMPLE_4 = [*SIX, 72, 26.6446]
OIL = [20, 0, 800, 0, 0.001, 0, 0]
WET_OIL = [0.16, 0, 800, 0, 0.04, 0, 0, 0.05, 1000, 0.001, 1, 0]
UP_TO_3_M_S = [0, 0, 0, 0, 0, 3, 0, 0, 0]
HEAD = 800 * 9.80665 * 30
# That oil in 30 m of 150 mm steel pipe, by the Python package fluids.
FRICTION = fluids.one_phase_dP(m=20, rho=800, mu=0.001, D=0.15, roughness=4.572e-5, L=30)
HALF_OIL = [10, *OIL[1:]]
NODES = [["a", "tee"], ["b", "tee"], ["Tee", 9]]
FLASHES = [
    [10.53, 0, 501.6, BLANK, 0.096, BLANK, BLANK],
    [7, 0.1223, 526.7, 15.11, 0.115, 0.0083, 8.6],
    [4.7, 0.2126, 547.2, 10.23, 0.134, 0.0078, 10.4],
]
TAB_FILE = [
    ["PVTTABLE LABEL = oil, COLUMNS = (PT,TM,RS,ROHL,ROG,VISHL,VISG,SIGGHL,HHL,HG)"],
    ["PVTTABLE POINT = (4e6,0,.2,800,40,1e-3,1e-5,.02,0,3e5)"],
    ["PVTTABLE POINT = (4e6,90,.3,760,30,1e-3,1e-5,.02,2e5,5e5)"],
    ["PVTTABLE POINT = (6e6,0,.1,800,60,1e-3,1e-5,.02,0,3e5)"],
    ["PVTTABLE POINT = (6e6,90,.2,760,46,1e-3,1e-5,.02,2e5,5e5)"],
]
LAGGED = [283.15, 0, 0.05, 0.04, 0, 10, 0, 0, 0]
LAGGED_STEAM = [[0.5, 500], 0.1023, 50, _, _, 1e6, _, _, _, "superheated", _, _, LAGGED]
NOT_COUNTED = (
    "Something was not counted: a check with nothing to apply to, the Mach number without a pressure, "
    "a missing or idle reducer, the wall under insulation, or a rated flow without a source."
)
# Its warnings come to more than 255 characters.
MANY_WARNINGS = [
    [45, 7, 1000, 1.4, 1, 0.018, 72],
    4,
    [1, 9],
    [-1, 0],
    ["strainer", "1/4 in gate valve"],
    _,
    "baker",
    "cautious",
    _,
    _,
    "metric",
]


def near(*values):
    return [approx(value, rel=1e-3) if not isinstance(value, str) else value for value in values]


KNOWN = [
    ("TpPattern", [*EXAMPLE_4, "Baker", _, Tried(0), _, "metric"], "slug"),
    ("TpHoldup", [*EXAMPLE_4, "hughmark", _, _, Tried(1.4), "metric"], approx(0.26, rel=0.01)),
    ("TpGradient", [*EXAMPLE_4, "dukler", Tried(0), _, _, "metric"], *near(0.24976)),
    (
        "TpPoint",
        [*EXAMPLE_4, "dukler-no-slip", 0, Tried(5), _, "metric"],
        near("slug", 0.0826, 0.23541, 0.07167, NEAR_BOUNDARY),
    ),
    ("TpMixture", [*SIX, Tried(26.6446), "metric"], near(0.2242, 2.4909, 5973, 5162, 0.0826, 83.853, 0.0991)),
    (
        "TpBakerCoordinates",
        [6150, 21500, 52, 1.92, 0.1, 6.25, Tried(6.065), "US"],
        approx([8.09, 23166], rel=2e-3),
    ),
    ("TpMartinelliX", [1.5, 0.05, 1000, 0.788, 0.00052, 0.0000113, Tried(0.075), 0.00001125], *near(0.8783)),
    ("TpPhiLockhartMartinelli", [Tried(2), "vt", "liquid"], approx(2.62)),
    ("TpPhiBaker", ["annular", Tried(0.0787), 30000, 6.065, "US"], *near(1.679)),
    ("TpFrictionFactor", [305198, Tried(0), "Koo"], *near(4 * 0.003597)),
    ("TpHughmarkHoldup", [*SIX, Tried(26.6446), "metric"], approx(0.26, rel=0.01)),
    ("TpDuklerDp", [*SIX, 26.6446, Tried(100), "kgf"], *near(24976 / 98066.5)),
    (
        "TpKernDp",
        [6150, 21500, 52, 1.92, 0.1, 0.01, 6.25, 6.065, Tried(100), "long", _, _, "US"],
        *near(0.4229),
    ),
    ("TpErosionalVelocity", [100, 0, 64, BLANK, Tried(100), "US"], approx(12.5)),
    ("TpPipeBore", [Tried(4), 40, "US"], approx(4.026)),
    ("TpPipeBore", [[4], ["XS"], ["US"]], approx(3.826)),
    ("TpNpsFromDn", [Tried(40)], 1.5),
    ("TpFittingLength", ["4 \u00d7 90\u00b0 LR elbows", Tried(0.1)], approx(8)),
    ("TpLineDrop", [OIL, 0.15, [10, 20], [10, 20], _, Tried(1e6)], approx(HEAD + FRICTION)),
    ("TpLineDrop", [[[cell] for cell in OIL], 0.15, 30, Tried(0), BLANK, _, BLANK], approx(FRICTION)),
    ("TpLine", [OIL, Tried(0.15), 30, 30], [approx(HEAD + FRICTION), approx(FRICTION), approx(HEAD), 0, ""]),
    ("TpLineCheck", [OIL, Tried(0.1), 30, *[_] * 7, UP_TO_3_M_S], "fail: maximum velocity"),
    ("TpLineSize", [OIL, Tried(30), _, _, _, _, "all-sizes", _, _, UP_TO_3_M_S, 40], 5),
    ("TpLineSize", [[[5, *OIL[1:]], OIL], 30, *[_] * 7, UP_TO_3_M_S], 6),
    ("TpGradientBand", [20, Tried(0), *OIL[2:], 0.15], [approx(FRICTION / 30), approx(FRICTION / 30), ""]),
    ("TpLineMaxFlow", [OIL, 0.15, 30, Tried(FRICTION)], approx(1)),
    ("TpLineFlow", [OIL, 0.15, 30, Tried(100000 + FRICTION), 100000], approx(1)),
    # 36 m3/h of water takes 1 bar in a valve of Kv 36, by definition.
    ("TpLineFigure", ["Kv", [10, 0, 1000, 0, 0.001, 0, 0], Tried(0.1), 0, _, "valve dP=1 bar"], *near(36)),
    # Steam tables at 10 bar.
    (
        "TpFluidProperties",
        [[7200, 0.5], "steam", Tried(10), "metric"],
        near(3600, 3600, 887.13, 5.145, 0.1505, 0.01498, 42.22),
    ),
    # CoolProp's flash of propane.
    (
        "TpFluidProperties",
        [[1000, 13.694], "propane trap", Tried(5), "metric"],
        near(723.94, 276.06, 526.25, 10.889, 0.12338, 0.007499, 9.911),
    ),
    (
        "TpFluidProperties",
        [1000, "flash table", Tried(4.7), "metric", FLASHES],
        near(787.4, 212.6, 547.2, 10.23, 0.134, 0.0078, 10.4),
    ),
    # The middle of the cell is the mean of its corners.
    (
        "TpFluidProperties",
        [[1, 318.15, 0, 1, 0], "tab file", 5e6, _, TAB_FILE],
        near(0.8, 0.2, 780, 44, 0.001, 0.00001, 0.02),
    ),
    # 64.09 W/m, by the Python package ht.
    (
        "TpLineFigure",
        ["Heat loss", [0.1, 1], 0.1023, 50, _, _, 1e6, _, _, _, "steam", _, _, 0.006, _, LAGGED],
        *near(50 * 64.09),
    ),
    (
        "TpLineCheck",
        [OIL, 0.15, 30, _, _, 1e6, *[_] * 4, [*[0] * 20, BLANK, 9e5]],
        "fail: maximum inlet pressure",
    ),
    # Two streams of that oil meet, and the header carries both.
    (
        "TpNetwork",
        [NODES, [HALF_OIL, HALF_OIL, [0] * 7], 0.15, [0, 0, 30], Tried(1e5)],
        ["given", 0.15, approx(1e5 + FRICTION), 1, "pass", ""] * 3,
    ),
    (
        "TpNetwork",
        [
            NODES,
            [HALF_OIL, HALF_OIL, [0] * 7],
            0.15,
            [0, 0, 30],
            1e5,
            _,
            _,
            [[0] * 4, [0] * 4, [0, 50, 0, 0]],
        ],
        [
            cell
            for said in ["", "", NOT_COUNTED]
            for cell in ["given", 0.15, approx(1e5 + FRICTION), 1, "pass", said]
        ],
    ),
    ("TpMessage", ["TpLineSize", OIL, 30, *[_] * 8, BLANK], "schedule is blank, so STD was taken."),
    ("TpMessage", ["TpLineDrop", *LAGGED_STEAM], NOT_COUNTED),
    ("TpMessage", ["TpLineDrop", *LAGGED_STEAM, 0.006], "OK"),
    # The closed balance of tests/command/thermosiphon.rs.
    (
        "TpThermosiphon",
        [
            [520, 25, 1e-4, 1e-5, 0.005, 290e3],
            5e7,
            Tried(3.5),
            [0.2027, 0.319154, 0.3048],
            [0, 3, 1],
            [0, 3, 1],
            [1, 1, 1],
            [0, 2e6, 0],
            ["K=5", "K=3.9", "K=1.965"],
            "homogeneous-mcadams",
            _,
            0,
        ],
        [approx(33.63, rel=2e-3), approx(0.205, rel=2e-3), approx(10730, rel=3e-3), ""],
    ),
    # A mixed liquid of 840 kg/m3 and 69.88 cP, alone and laminar: 128 mu Q / (pi D^4).
    (
        "TpFluidPoint",
        [WET_OIL, "three-phase", Tried(0.1)],
        near("dispersed, oil-continuous, liquid", 1, 7.118, 0, POOR_MAPS),
    ),
    # Taitel and Dukler: two turbulent phases fill half the pipe at X = 1.584.
    (
        "TpThreeLayer",
        [[0.89486, 0.02, 1000, 1.2, 0.001, 0.000018, 0.072], "given", Tried(0.1), _, "smooth"],
        near(0, 0.5, 0, 0.5, 0.5, 4.623, 0, ""),
    ),
    ("TpInversionPoint", [Tried(9), 1, "Yeh", "metric"], approx(0.25)),
    ("TpRoughness", ["cast iron", "metric"], approx(0.26)),
    ("TpUnit", ["pressure drop", "US"], "psi"),
]

# With the error, and words of its message.
REFUSED = [
    ("TpRoughness", ["cheese"], Error.NUM, "no listed roughness"),
    ("TpMethods", ["cheese"], Error.VALUE, "gradient, holdup, pattern"),
    ("TpUnit", ["cheese"], Error.VALUE, "mass flow"),
    ("TpGradient", [*EXAMPLE_4, "d\u00fcckler"], Error.VALUE, '"d\u00fcckler" is not'),
    ("TpGradient", [*EXAMPLE_4, _, _, _, _, BLANK], Error.VALUE, "units must be"),
    ("TpGradient", [*SIX, 72, [1, 2]], Error.VALUE, "several cells"),
    ("TpFittingLength", ["gait valve", 0.1], Error.VALUE, '"gate valve"'),
    ("TpFittingLength", ["exit", 0.1], Error.VALUE, "has no length"),
    ("TpLineDrop", [OIL, 0.15, [10, 20], 5], Error.VALUE, "one for each segment"),
    ("TpLineDrop", [OIL, 0.15, [10, BLANK]], Error.VALUE, "length is blank"),
    ("TpLineDrop", [OIL, 0.15, 10, _, _, 1e6, *[_] * 6, LAGGED], Error.NUM, "enthalpy"),
    ("TpLineDrop", [[0.1, 1], 0.15, 10, _, _, 1e6, _, _, _, "steam", _, _, [BLANK, 2]], Error.VALUE, "blank"),
    (
        "TpNetwork",
        [NODES, [HALF_OIL, [0] * 7, [0] * 7], 0.15, [1, 1, 30], 1e5],
        Error.NUM,
        "Pipe 2: This is a loose end",
    ),
    ("TpLineDrop", [OIL, 0.15, 10, _, _, 0, _, "outlet sonic"], Error.NUM, "pressure"),
    ("TpLineCheck", [OIL, 0.15, 30, _, _, 1e6, *[_] * 4, [*[0] * 20, BLANK]], Error.VALUE, "blank"),
    (
        "TpFluidProperties",
        [1000, "flash table", 4.7, "metric", [[*row, 0] for row in FLASHES]],
        Error.VALUE,
        "all 0",
    ),
    (
        "TpNetwork",
        [NODES, [HALF_OIL, HALF_OIL, [0] * 7], 150, [30] * 3, 1, _, _, [[0] * 4] * 3, *[_] * 6, "metric"],
        Error.VALUE,
        "could mean none",
    ),
    ("TpLineDrop", [[1, 2, 3], 0.15, 10], Error.VALUE, "7 cells"),
    ("TpLineDrop", [[OIL, OIL], 0.15, 10], Error.VALUE, "one case"),
    (
        "TpLine",
        [[4.5, 0.5, 998, 1.19, 0.001, 0.000018, 0.072], 0.1, 200, _, _, 100000],
        Error.NUM,
        "m from the inlet",
    ),
]


def with_tried(arguments, instead=None):
    return [
        (one.value if instead is None else instead) if isinstance(one, Tried) else one for one in arguments
    ]


GOOD = [(name, with_tried(arguments), expected) for name, arguments, expected in KNOWN]
BAD = REFUSED + [
    (name, with_tried(arguments, instead), error, words)
    for name, arguments, _expected in KNOWN
    if any(isinstance(one, Tried) for one in arguments)
    for instead, error, words in [
        (BLANK, Error.VALUE, "is blank"),
        ("5", Error.VALUE, "is text"),
        (-999, Error.NUM, ""),
    ]
]
PLAIN = [case[:2] for case in GOOD + BAD] + [
    ("TpMethods", ["holdup"]),
    ("TpVersion", []),
    ("TpLine", MANY_WARNINGS),
]
CALLS = PLAIN + [("TpMessage", [name, *arguments]) for name, arguments in PLAIN]


def rows_of(block):
    return block if isinstance(block[0], list) else [block]
