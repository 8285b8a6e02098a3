"""Reading the ratings that VEH asks for."""

import difflib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from spanrate.deck.commands import Command, Deck, skipping_unusable
from spanrate.deck.messages import MessageLog
from spanrate.deck.values import quoted
from spanrate.loads.vehicles import SetMember, Vehicle
from spanrate.programs.common.added_vehicles import added_members
from spanrate.programs.common.model import AddedVehicle, VehicleRequest
from spanrate.programs.common.special_loads import special_name
from spanrate.results.ratings import LEVELS, Level

_SET_BRINGS = ("level", "load_factor", "presence_factor")


@dataclass(frozen=True)
class RequestReader:
    """`sets` holds each set's members under the deck's rating method."""

    deck: Deck
    log: MessageLog
    vehicles: Mapping[str, Vehicle]
    sets: Mapping[str, Sequence[SetMember]]

    def read(
        self, default_set: str | None, added: Sequence[AddedVehicle]
    ) -> tuple[VehicleRequest, ...]:
        members: list[SetMember] = []
        with skipping_unusable():
            if commands := self.deck.all("VEH"):
                members += self._asked(commands)
            elif default_set is not None:
                members += self.sets[default_set]
        members += list(added_members(added, self.sets, members))
        return tuple(
            VehicleRequest(
                vehicle=self.vehicles[member.vehicle],
                level=member.level,
                load_factor=member.live_load_factor,
                presence_factor=member.presence_factor,
            )
            for member in members
        )

    def _asked(self, commands: Sequence[Command]) -> list[SetMember]:
        members = []
        lines: dict[tuple[str, Level], int] = {}
        for command in commands:
            with skipping_unusable():
                for member in self._members(command):
                    line = lines.setdefault((member.vehicle, member.level), command.line)
                    if line != command.line:
                        sentence = (
                            f"{member.vehicle} at the {member.level} level is already asked for"
                            f" on line {line}"
                        )
                        self.log.error(command, "name", "duplicate", sentence)
                        break
                    members.append(member)
        return members

    def _members(self, command: Command) -> Sequence[SetMember]:
        name = command.text("name")
        if name in self.sets:
            for parameter in filter(command.given, _SET_BRINGS):
                sentence = (
                    f"{quoted(command.entered(parameter))} cannot go with the set {name}, which"
                    " brings its own levels and factors; leave it blank"
                )
                self.log.error(command, parameter, "not-allowed", sentence)
            return self.sets[name]
        if name not in self.vehicles:
            self._report_unknown(command, name)
            return ()
        level = command.optional_text("level")
        if level is None:
            sentence = f"{name} needs a level: one of {', '.join(LEVELS)}"
            self.log.error(command, "level", "missing-value", sentence)
            return ()
        member = SetMember(
            vehicle=name,
            level=LEVELS[level],
            live_load_factor=command.optional_real("load_factor"),
            presence_factor=command.optional_real("presence_factor"),
        )
        return (member,)

    def _report_unknown(self, command: Command, name: str) -> None:
        if name.startswith("SLL"):
            declared = (special_name(each.integer("number")) for each in self.deck.all("SLL"))
            if name in declared:
                # That load has an error of its own.
                return
            hint = "no SLL command defines it"
        else:
            nearest = difflib.get_close_matches(name, [*self.vehicles, *self.sets], n=1, cutoff=0)
            hint = f"the nearest is {nearest[0]}"
        sentence = f"{quoted(name)} is not a known vehicle or set; {hint}"
        self.log.error(command, "name", "unknown-vehicle", sentence)
