"""Made-up outcomes, and a digest that a new process can import."""

import os

from spanrate.inventory.batch.digest import Digest, Governing, digest_of
from spanrate.inventory.decks import Outcome
from spanrate.results.posting import Posting, VehicleLimit


def rated(name, *, bridge="B", rf=1.5, gross=None, x=2.0, title="", vehicle="SU4", **posting):
    limit = VehicleLimit(vehicle=vehicle, level="legal", rf=rf, gross=gross)
    usual = {"method": "LRFR", "member_only": False, "vehicles": (limit,), "gaps": ()}
    usual |= {"design_load": "HL-93", "inventory_rf": 1.119, "operating_rf": 1.449, "legal_rf": rf}
    digest = Digest(
        scope="this floorbeam only" if posting.get("member_only") else "the slab",
        ratings=(
            Governing(vehicle, "legal", rf, 27 * rf, "m", "shear", "Strength I", x, None, "c"),
        ),
        posting=Posting(**usual | posting),
        failed_checks=(),
        not_checked=(),
        cautions=(),
        warnings=0,
        approvals=0,
    )
    return Outcome(deck=f"{name}.dat", id=name, bridge=bridge, title=title, value=digest)


def failed(name, *, bridge="B", **fields):
    return Outcome(deck=f"{name}.dat", id=name, bridge=bridge, failure="no GEO", **fields)


def dying_digest(run):
    if run.result.id == "doomed":
        os._exit(1)
    return digest_of(run)
