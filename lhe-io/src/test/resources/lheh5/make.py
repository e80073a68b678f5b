"""Writes the two files beside it from the first 20 events of examples/samples/pp-w/1j.lhe.gz. Needs h5py.

Their chunks are small, so that a reader has to cross many. jHDF, with which tests write their other files, writes none.
"""
import gzip
import pathlib
import re

import h5py
import numpy

HERE = pathlib.Path(__file__).resolve().parent
NAMES = {
    "init": "beamA beamB energyA energyB PDFgroupA PDFgroupB PDFsetA PDFsetB weightingStrategy numProcesses",
    "procInfo": "procId npLO npNLO xSection error unitWeight",
    "event": "pid nparticles start trials scale fscale rscale aqed aqcd weight",
    "particle": "id status mother1 mother2 color1 color2 px py pz e m lifetime spin",
}


def numbers(block):
    return [[float(word) for word in line.split()] for line in re.findall(r"(?m)^[ \d+-].*", block)]


def read():
    text = gzip.open(HERE.parents[4] / "examples/samples/pp-w/1j.lhe.gz", "rt").read()
    init, (sigma, error, largest, process) = numbers(re.search(r"(?s)<init>(.*?)<", text)[1])
    events, particles = [], []
    for block in re.findall(r"(?s)<event>(.*?)<", text)[:20]:
        (count, process, weight, scale, aqed, aqcd), *lines = numbers(block)
        events.append([process, count, len(particles), 1, scale, scale, scale, aqed, aqcd, weight])
        particles += lines
    tables = [[init], [[process, 1, -1, sigma, error, largest]], events, particles]
    return dict(zip(NAMES, map(numpy.array, tables)))


tables = read()

with h5py.File(HERE / "columns.hdf5", "w", libver="latest") as out:
    out["init/version"] = numpy.array([0, 2, 0], "i4")
    for group, table in tables.items():
        for name, column in zip(NAMES[group].split(), table.T):
            kind = "<i4" if (column == column.round()).all() else "<f8"
            storage = dict(chunks=(len(column) // 3 + 1,), shuffle=True, compression="gzip") if len(column) > 1 else {}
            out.create_dataset(f"{group}/{name}", data=column.astype(kind), **storage)

with h5py.File(HERE / "tables.hdf5", "w") as out:
    out["version"] = numpy.array([2, 0, 0], "i4")
    out["init"] = tables["init"][0]
    out["procInfo"] = tables["procInfo"]
    halved = numpy.column_stack([tables["event"], tables["event"][:, -1] / 2])
    out.create_dataset("events", data=halved.astype(">f8"), chunks=(7, 4), compression="gzip")
    out["events"].attrs["events"] = NAMES["event"].split()[:-1] + ["NOMINAL", "MUR=2"]
    out.create_dataset("particles", data=tables["particle"], chunks=(25, 13), compression="gzip")
