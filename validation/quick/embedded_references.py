"""Recomputes the references that depend on parton densities, for the embedded MSTW 2008 LO. See README.md.

It shares no code with Sextant, and needs NumPy and the Python modules of Pythia and LHAPDF. Each number is first
computed with NNPDF2.3, which must reproduce the complete reference tables, and then with the MSTW authors' own grid.

usage: embedded_references.py MATERIAL PYTHIA_SHARE_FOLDER
"""

import gzip
import itertools
import json
import sys
from pathlib import Path

import lhapdf
import numpy as np
import pythia8

HERE = Path(__file__).parent
MATERIAL, PYTHIA = Path(sys.argv[1]), Path(sys.argv[2])
BEAM = 6500.0

lhapdf.setVerbosity(0)
lhapdf.pathsPrepend(str(MATERIAL / "pdfsets"))
NNPDF = lhapdf.mkPDF("NNPDF23_lo_as_0130_qed", 0)
GENERATOR = pythia8.Pythia(str(PYTHIA / "xmldoc"), False)
GENERATOR.readString("PDF:pSet = 5")  # MSTW 2008 LO
MSTW = GENERATOR.getPDFPtr(2212)


def density(xf, charm, bottom):
    """x f(x), which is zero where the grid is negative and below the thresholds."""
    return lambda pdg, x, q: 0.0 if q <= {4: charm, 5: bottom}.get(abs(pdg), 0) else max(0.0, xf(pdg, x, q * q))


nnpdf = density(NNPDF.xfxQ2, 1.41421, 4.75)
mstw = density(MSTW.xf, 1.4, 4.75)


def s(p, q):
    return 2 * (p[3] * q[3] - p[:3] @ q[:3])


def boost(p, frame, sign):
    mass = np.sqrt(s(frame, frame) / 2)
    v = sign * frame[:3]
    energy = (frame[3] * p[3] + v @ p[:3]) / mass
    return np.append(p[:3] + v * (p[3] + energy) / (frame[3] + mass), energy)


def events(path):
    """Yields each event's scale, and its incoming and its final coloured particles as (PDG code, momentum)."""
    for text in gzip.open(path, "rt").read().split("<event>")[1:]:
        lines = [line.split() for line in text.strip().splitlines()]
        rows = [(int(r[0]), int(r[1]), np.array(r[6:10], float)) for r in lines[1 : 1 + int(lines[0][0])]]
        incoming = sorted(((i, p) for i, status, p in rows if status == -1), key=lambda row: -row[1][2])
        yield float(lines[0][3]), incoming, [(i, p) for i, status, p in rows if status == 1 and abs(i) in COLOURED]


COLOURED = (1, 2, 3, 4, 5, 6, 21)


def parent(change, a, j):
    """The flavour of an incoming parton a once j is clustered, or None if the flavours do not fit."""
    if change == "quark-from-gluon":
        return -j if a == 21 and j != 21 else None
    if change == "gluon-from-quark":
        return 21 if a == j != 21 else None
    return a if (j == 21) == (change == "emission") else None


def clusterings(kind, incoming, final):
    """Yields pT^2 and the state, for every way to undo an IF or II branching of this kind, whatever the colours."""
    geometry, change = kind.split("-", 1)
    for side, j in itertools.product((0, 1), range(len(final))):
        (a, pa), (b, pb), (id_j, pj) = incoming[side], incoming[1 - side], final[j]
        new = parent(change, a, id_j)
        if new is None or abs(id_j) == 6:
            continue
        order = 1 if side == 0 else -1
        if geometry == "II":
            z = 1 - (s(pa, pj) + s(pj, pb)) / s(pa, pb)
            rho = (s(pa, pb) - s(pj, pb)) / (s(pa, pb) - s(pa, pj))
            p_a, p_b = np.sqrt(z * rho) * pa, np.sqrt(z / rho) * pb
            rest = [(i, boost(boost(p, pa + pb - pj, -1), p_a + p_b, 1)) for n, (i, p) in enumerate(final) if n != j]
            yield s(pa, pj) * s(pj, pb) / s(pa, pb), [(new, p_a), (b, p_b)][::order], rest
            continue
        for k, (id_k, pk) in enumerate(final):
            if k != j and (change != "splitting" or id_k == -id_j):
                total = s(pa, pj) + s(pa, pk)
                z = 1 - s(pj, pk) / total
                rest = [row for n, row in enumerate(final) if n not in (j, k)]
                rest.append((21 if change == "splitting" else id_k, pj + pk - (1 - z) * pa))
                yield s(pa, pj) * s(pj, pk) / total, [(new, z * pa), (b, pb)][::order], rest


def paths(steps, incoming, final):
    """Yields the incoming partons of each state, from the Born on, along every path with Vincia's kinds and scales."""
    if not steps:
        yield [incoming]
    elif steps[-1]["kind"].startswith("FF"):
        if len(steps) == 1:  # otherwise the FF map would be needed
            yield [incoming, incoming]
    else:
        for pt2, before, rest in clusterings(steps[-1]["kind"], incoming, final):
            if abs(np.sqrt(abs(pt2)) / steps[-1]["pt"] - 1) < 1e-5:
                yield from (path + [incoming] for path in paths(steps[:-1], before, rest))


def pdf_factor(xf, steps, scale, states):
    u = [scale] + [max(step["pt"] for step in steps[i:]) for i in range(len(steps))] + [scale]
    product = 1.0
    for i, state in enumerate(states):
        for pdg, p in state:
            below = xf(pdg, p[3] / BEAM, u[i + 1])
            product *= xf(pdg, p[3] / BEAM, u[i]) / below if below > 0 else 0
    return product


def histories(table):
    """Vincia's first lines, with pdfFactor recomputed, and without the numbers that hold for NNPDF2.3 alone."""
    sample = HERE / "samples" / table.stem[:-3] / (table.stem[-2:] + ".lhe.gz")
    lines, deviations = [], []
    for text, (scale, incoming, final) in zip(open(MATERIAL / "reference/histories" / table.name), events(sample)):
        line = json.loads(text)
        line.pop("trials", None), line.pop("noEmission", None)
        theirs = line.pop("pdfFactor")
        found = list(paths(line["steps"], incoming, final))
        checked = [pdf_factor(nnpdf, line["steps"], scale, path) for path in found]
        if found and theirs > 0 and max(checked) - min(checked) < 1e-9:  # paths that differ would need the colours
            deviations.append(abs(checked[0] / theirs - 1))
            line["pdfFactor"] = round(pdf_factor(mstw, line["steps"], scale, found[0]), 6)
        lines.append(json.dumps(line, separators=(",", ":")) + "\n")
    table.write_text("".join(lines))
    print(f"{table.stem}: {len(deviations)} of {len(lines)} factors; with NNPDF2.3 they differ from Vincia's by a",
          f"median {np.median(deviations):.1e}, at most {max(deviations):.1e}")


def alpha_s(mu):
    """Two loops in Lambda, five flavours, with the CMW factor; 0.118 at the Z mass in MS-bar."""
    def running(log):
        return 12 * np.pi / (23 * log) * (1 - 348 / 529 * np.log(log) / log)

    logs = np.linspace(13, 11, 20001)
    return running(np.interp(0.118, running(logs), logs) + 2 * np.log(mu / (91.188 * 1.569)))


def gauss(low, high, n=48):
    nodes, weights = np.polynomial.legendre.leggauss(n)
    return zip(low + (high - low) * (nodes + 1) / 2, weights * (high - low) / 2)


def ii_emission(xf, pt):
    """dP / dln(pT^2) of u dbar -> W, without its factor alpha_s / (4 pi). The variable is ln(y_aj / y_jb) / 2."""
    x_a, x_b = 109.300753181424 / BEAM, 14.7922483897831 / BEAM
    s_ant = 4 * BEAM**2 * x_a * x_b
    total = 0.0
    for eta, weight in gauss(-9, 9, 240):
        half = pt * np.cosh(eta)  # sqrt(s_ab) solves s_ab = s_AB + 2 half sqrt(s_ab)
        root = half + np.sqrt(half**2 + s_ant)
        y_aj, y_jb, z = pt * np.exp(eta) / root, pt * np.exp(-eta) / root, s_ant / root**2
        new_a, new_b = x_a * np.sqrt((1 - y_aj) / (z * (1 - y_jb))), x_b * np.sqrt((1 - y_jb) / (z * (1 - y_aj)))
        if new_a < 1 and new_b < 1:
            ratio = z * xf(2, new_a, pt) / xf(2, x_a, pt) * xf(-1, new_b, pt) / xf(-1, x_b, pt)
            antenna = ((1 - y_aj) ** 2 + (1 - y_jb) ** 2) / (y_aj * y_jb) + 1
            total += weight * 8 / 3 * antenna * ratio * y_aj * y_jb * 2 / (1 + z)
    return total


def if_emission(xf, pt):
    """The same for both antennae of u dbar -> W g, in the global shower. The variable is ln(y_jk / (1 - y_jk))."""
    e_u, e_d, total = 207.058584801713, 37.3347847970757, 0.0
    for pdg, x, s_ant in ((2, e_u / BEAM, 2 * e_u * (62.7203108477316 - 18.2712176068286)),
                          (-1, e_d / BEAM, 2 * e_d * (62.7203108477316 + 18.2712176068286))):
        for t, weight in gauss(np.log(pt**2 / s_ant), np.log((1 - x) / x)):
            y_jk = 1 / (1 + np.exp(-t))
            z = 1 - y_jk
            y_aj = pt**2 * z / (s_ant * y_jk)
            antenna = (((1 - y_aj) ** 3 + z**2) / (y_aj * y_jk) + (1 - 2 * y_aj) / y_jk
                       + 1.5 + y_aj - y_jk / 2 - y_aj**2 / 2)
            colour = (8 / 3 * (1 - y_aj) + 3 * z) / (1 - y_aj + z)
            total += weight * colour * antenna * z * xf(pdg, x / z, pt) / xf(pdg, x, pt) * y_aj * y_jk
    return total


def exponent(rate, xf, low, high):
    return sum(2 * weight * alpha_s(np.sqrt(0.75**2 + 0.66 * np.exp(2 * t))) / (4 * np.pi) * rate(xf, np.exp(t))
               for t, weight in gauss(np.log(low), np.log(high), 8))


def rates():
    """The complete table's rows for lepton beams from 2 to 5 GeV, and two hadronic states' emissions from 10 to 50 GeV."""
    integrands = {("ud-w", "II-emission"): ii_emission, ("ud-wg", "IF-emission"): if_emission}
    lines = []
    for line in open(MATERIAL / "reference/rates/rates.tsv"):
        row = line.split("\t")[:7]
        if row[:2] in (["ud-w", "sector"], ["ud-wg", "global"]) and row[3] in ("10", "20"):
            rate, bounds = integrands.get((row[0], row[2])), (float(row[3]), float(row[4]))
            if rate:
                print(*row[:5], f"with NNPDF2.3: {exponent(rate, nnpdf, *bounds):.5f} against {row[5]}")
            row[5:] = [f"{exponent(rate, mstw, *bounds):.5f}" if rate else "nan", "0"]
        elif row[0] != "state" and not (row[0].startswith(("ee-", "t-")) and row[3] == "2"):
            continue
        lines.append("\t".join(row) + "\n")
    (HERE / "reference/rates/rates.tsv").write_text("".join(lines))


for name in sorted((HERE / "reference/histories").glob("pp-*.jsonl")):
    histories(name)
rates()
