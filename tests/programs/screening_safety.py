"""Compares any program's screener with its full runs."""

import math
import random

from spanrate.mechanics.trucks import Truck
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.common.screening import MOST_ABOVE, MOST_BELOW, trips
from spanrate.programs.registry import load_screener
from spanrate.programs.running import prepare_deck, run_deck


def random_truck(seed, axles=None):
    """From a light pair of axles to a superload in groups, with odd spacings now and then."""
    rng = random.Random(seed)
    count = axles or rng.choice([2, 3, 5, 7, 9, 13, 19, rng.randint(2, 80), 80])
    heaviest = rng.choice([12, 20, 27, 34, 60])
    loads = [round(heaviest * rng.uniform(0.4, 1), 2) for _ in range(count)]
    gaps = [(4, 5.5)] * 6 + [(9, 18)] * 2 + [(20, 70), (0, 4)]
    spacings = [round(rng.uniform(*rng.choice(gaps)), 2) for _ in range(count - 1)]
    return Truck(loads, spacings, name=f"truck {seed}", percent_increase=rng.choice([0, 0, 3]))


def prepare(deck):
    """The deck's program, and what its screener prepared."""
    outcome = prepare_deck(deck, file_name="deck.dat", default_id="deck", options=RunOptions())
    assert outcome.prepared is not None, [str(message) for message in outcome.errors]
    return outcome.program, outcome.prepared


def full_ratings(deck, truck):
    """The governing rating of the plain trip, crawl, alone, and both."""
    runs = (
        run_deck(deck, file_name="deck.dat", default_id="deck", options=RunOptions(permit=trip))
        for trip in trips(truck)
    )
    return [min(run.result.ratings, key=_factor, default=None) for run in runs]


def _factor(rating):
    return math.inf if rating is None or rating.rf is None else rating.rf


def assert_safe(decks, trucks):
    """Screens the decks, all of one program, together. Returns the share left to the full run."""
    programs, prepared = zip(*map(prepare, decks), strict=True)
    [program] = set(programs)
    declined = 0
    for truck in trucks:
        answers = load_screener(program).screen(prepared, truck)
        for deck, answer in zip(decks, answers, strict=True):
            if answer is None:
                declined += 1
                continue
            full = [_factor(rating) for rating in full_ratings(deck, truck)]
            for screened, exact in zip(answer.factors, full, strict=True):
                within = exact * (1 - MOST_BELOW) <= screened <= exact * (1 + MOST_ABOVE)
                assert within, f"screened {answer.factors}, full {full}\n{truck}\n{deck}"
    return declined / (len(decks) * len(trucks))
