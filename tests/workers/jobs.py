"""Jobs for the tests, in a module that a new process can import."""

import os
import time


def misbehave(item, parameter_defs):
    if item == "die":
        os._exit(1)
    if item == "raise":
        raise KeyError("bad")
    if item == "slow":
        time.sleep(0.3)
    return item * 2


def read_overlay(item, parameter_defs):
    return str(parameter_defs), (parameter_defs / item).read_text()


def process_id(item, parameter_defs):
    return os.getpid()
