"""PyVRP, by Wouda, Lan and Kool, with its defaults, on VRPLIB files with time windows or a mixed fleet."""

import gzip
import shutil
import sys
import tempfile

import pyvrp
import vrplib
from pyvrp.stop import MaxRuntime

path, seconds, seed = sys.argv[1], float(sys.argv[2]), int(sys.argv[3])

with tempfile.NamedTemporaryFile() as plain, (gzip.open if path.endswith(".gz") else open)(path, "rb") as given:
    shutil.copyfileobj(given, plain)
    plain.flush()
    instance = vrplib.read_instance(plain.name)
    has_windows = "time_window" in instance
    # It counts in integers: tenths as at DIMACS, or thousandths for unrounded distances.
    data = pyvrp.read(plain.name, "dimacs" if has_windows else "exact")


def customers_of(route):
    return [activity.idx + 1 for activity in route if activity.is_client()]


def unrounded_cost(route):
    vehicle = data.vehicle_type(route.vehicle_type())
    nodes = [0, *customers_of(route), 0]
    length = instance["edge_weight"][nodes[:-1], nodes[1:]].sum()
    return vehicle.fixed_cost / 1000 + vehicle.unit_distance_cost * length


class Printer(pyvrp.IteratedLocalSearchCallbacks):
    def on_best(self, best):
        if not best.is_feasible():
            return
        routes = best.routes()
        for number, route in enumerate(routes, 1):
            print(f"Route #{number}:", *customers_of(route))
        if not has_windows:
            print("Types:", *(route.vehicle_type() + 1 for route in routes))
        print("Cost", best.distance() / 10 if has_windows else sum(map(unrounded_cost, routes)), flush=True)


parameters = pyvrp.SolveParams(ils=pyvrp.IteratedLocalSearchParams(callbacks=Printer()))
pyvrp.solve(data, MaxRuntime(seconds), seed, collect_stats=False, params=parameters)
