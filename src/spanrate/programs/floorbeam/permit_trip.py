"""The floorbeam as it is rated for one permit truck."""

from dataclasses import replace

from spanrate.loads.vehicles import special_vehicle
from spanrate.programs.common.model import VehicleRequest
from spanrate.programs.common.protocol import PermitTrip
from spanrate.programs.floorbeam.model.floorbeam import Floorbeam


def under_permit(floorbeam: Floorbeam, trip: PermitTrip) -> Floorbeam:
    """The truck takes the place of the live load code and of VEH, and may stand in any lane."""
    traffic, live = floorbeam.traffic, floorbeam.live
    # A library vehicle's name would bring that vehicle's rules with it.
    name = f"{trip.name} (permit)" if trip.name in traffic.vehicles else trip.name
    vehicle = special_vehicle(name, trip.truck, permit=True)
    return replace(
        floorbeam,
        live=replace(
            live,
            code="E",
            mixed=None,
            one_lane_only=trip.alone,
            allowance=replace(live.allowance, permit=1.0) if trip.crawl else live.allowance,
        ),
        traffic=replace(
            traffic,
            vehicles={**traffic.vehicles, name: vehicle},
            special_names=(),
            requests=(VehicleRequest(vehicle=vehicle, level="permit"),),
        ),
    )
