"""The distances, shares and counts that the codes leave to judgement, each with its reason.

Every figure of the codes themselves is in ``standards``.
"""

from __future__ import annotations

# The holes that count
FEWEST_HOLES = 3  # the fewest that can surround a place
MOST_HOLES = 8  # the ring round a hole of a square grid; any farther lie behind those
REACH = 1.25  # times the distance of the third hole: on a square grid, a fourth on the open side counts too
OWN_M = 5.0  # holes are drilled along a building's outline (4.2.5 item 1), but seldom exactly on it
LEVEL_AS_DISTANCE = 25.0  # for each metre of level between two holes: a scarp of 8 m sets them 200 m apart
OTHER_LANDFORM_M = 200.0  # likewise: a hole on another landform counts only where its own has none near

# Soil that was not tested
BESIDE_M = 2.0  # how far up and down a test tells of the soil: twice the samples' spacing (4.1.9 item 3)
NEARLY_COLLAPSIBLE = 0.010  # δzs can pass δs by the lab's scatter, but not by half: under this it is sound
SAME_TEST = 0.9  # of the deep δs, which the lab's δzs must reach for the two to be tests at one pressure
PEAK_DELTA_S = 0.070  # δs grows with the pressure only to a peak, here that at which 4.4.1 calls it strong
KPA_PER_STOREY = 18.0  # base pressure of a concrete block with its basement, on the heavy side
HEAVY_STOREYS = 14  # from here table 3.0.1 calls a building tall, and its base may bear 300 kPa

# Where the loess ends
PROOF_M = 2.0  # of sound soil at a hole's end: one sample alone may be scatter, or a buried soil
SCATTER_MM = 22.5  # the collapse that scatter can give one sound metre: the limit of 4.4.1, and half again
BURIED_SOIL_M = 5.0  # a buried soil is no thicker than this, and rises or falls no more between neighbours
SAME_DEPTH_M = 1.0  # depths from a log and from samples agree if they lie within one sample's spacing
SPARSE_M = 3.0  # one sample tests no more soil than this; wider spacing suggests depths in the wrong unit
SAME_SUM = 0.1  # a report's sum agrees with ours within this share, which its own slicing can explain
SOAKED_OVER_LAB = 1.5  # a soaking test this far above the lab's Δzs has met layers that the lab missed
MOST_BETA0 = 2.2  # the commentary's table 2 has none over 2.13; beyond it, the lab missed layers
LEAST_LAB_MM = 30.0  # two samples at the limit of 4.4.1: a ratio to any less is the scatter of one
LIKE_LAB = 1.5  # times a soaked hole's lab sum: a milder test says nothing of the loess beyond that

# The estimate, and what is said of it
LEAN = 0.15  # standard errors toward the worse side, where the land guides: too low a grade costs more
BORDERLINE_M = 2.0  # by which an estimated H may be out: about twice its usual error on rough ground
ODD_RATIO = 1.25  # by which an odd hole passes all those beside it; twin holes can differ nearly as much
ODD_MISSES = 5.0  # that factor, up to 2, times its miss in typical misses: chance alone seldom gives so much
DOUBTFUL = 0.25  # the chance of a worse grade from which ground is hatched; less would hatch most sites
BUDGET_CONFIDENCE = 0.9  # for the treatment to budget for, as is usual in a cost estimate
WORTH_A_TEST_M = 0.5  # treatment is designed in steps of about this, so a smaller saving is not mentioned
THIN_STRIP_M = 12.0  # a narrower strip of a zone cannot hold a building, and joins worse ground
THICK_RECENT_M = 5.0  # recent loess is thick (5.2.1 item 5) if it fills the least compression depth (6.1.7)
AT_BUILDING = 5.0  # how much more the uncertainty under a building counts when new holes are placed

# The terrain and the earthworks
GUIDED_HOLES = 10  # with fewer, leaving holes out cannot show whether the land guides
RELIEF_UNITS_M = (3.0, 5.0)  # a scarp, and a swell, that may change the loess as much as all else does
GULLY_DEPTH_M = 1.5  # a shallower hollow is within the error of a planning terrain model
GULLY_WIDTH_M = 150.0  # a wider hollow is a valley, with loess of its own
COLLAR_M = 1.0  # a collar agrees with a planning terrain model within about one contour interval
COLLAR_ON_SLOPE_M = 2.0  # the most that a pixel's fall may add to that: a spike must not excuse itself
WILD_LEVEL_M = 15.0  # this far beyond the holes' levels is another terrace, or a fault of the model
SLOPE_OVER_M = 10.0  # a slope is taken over about a building's width
ABOVE_HOLES_M = 4.0  # ground this far above all the holes round it is a knoll or a ridge that none has met
NOTABLE_RISE_M = 1.0  # less cut or fill than this is within the error of levels between holes

# The works
WET_BED_M = 2.0  # the thinnest wet bed that counts; a single sample may be the lab's scatter
TESTED_SHARE = 0.8  # of a treated layer, which the tests must cover for their mean to stand for it
NEIGHBOUR_M = 40.0  # for the vibration of dynamic compaction, and for sharing a method: one rig serves both
LIKE_AREA = 1.5  # the most by which the footprints of buildings that share a method differ
WIDEST_PILES = 3  # diameters between compaction piles; beyond it 6.4.3 magnifies any error in a density

# Bearing
BASEMENT_M = 3.0  # a deeper base may lie under a basement, and then has little soil beside it
DEEPEST_TREATMENT_M = 25.0  # the most that any method of table 6.1.11 reaches
# Pits and drilled holes differ systematically if chance would do so this seldom, and by this much.
BY_CHANCE = 0.02
SAMPLING_SHARE, SAMPLING_DENSITY = 0.15, 0.03  # of the pits' δs; in g/cm³
