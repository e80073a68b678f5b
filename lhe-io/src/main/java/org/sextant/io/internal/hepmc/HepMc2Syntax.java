package org.sextant.io.internal.hepmc;

import static org.sextant.core.internal.event.EventGraph.NO_VERTEX;
import static org.sextant.io.internal.text.AsciiBuffer.encode;

import java.util.List;
import java.util.stream.Collectors;
import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventGraph.Node;
import org.sextant.core.internal.event.EventGraph.Vertex;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.io.internal.text.AsciiBuffer;

/**
 * HepMC2's format IO_GenEvent. Each vertex is followed by the beams that end there and by the particles that start
 * there. A particle's barcode is its number in HepMC3.
 */
final class HepMc2Syntax implements HepMcSyntax {
    private static final String HEAD = "HepMC::Version 2.06.09\nHepMC::IO_GenEvent-START_EVENT_LISTING";

    /** The count of multiparton interactions, where it is not known. */
    private static final int UNKNOWN = -1;

    /** The status that marks the hard collision. */
    private static final int HARD_INCOMING = 21;

    /** The barcodes of the two beams, and no state of a random generator. */
    private static final byte[] BEAMS = encode(" 1 2 0");

    private final byte[] namesAndUnits;
    private final VertexIndex vertices = new VertexIndex();

    HepMc2Syntax(List<String> weightNames) {
        String quoted = weightNames.stream().map(name -> " \"" + name + "\"").collect(Collectors.joining());
        namesAndUnits = encode("\nN " + weightNames.size() + quoted + "\nU GEV MM\n");
    }

    @Override
    public String fileHead(String sextantVersion) {
        return HEAD + "\n";
    }

    @Override
    public String fileFoot() {
        return "HepMC::IO_GenEvent-END_EVENT_LISTING\n";
    }

    @Override
    public void addHead(EventRecord event, EventGraph graph, double[] weights, AsciiBuffer text) {
        vertices.index(graph);
        text.add('E').integer(event.number).integer(UNKNOWN);
        text.real(event.scale).real(event.alphaS).real(event.alphaQed);
        text.integer(event.processId).integer(vertices.number(hardVertex(graph)));
        text.integer(graph.vertexCount()).add(BEAMS).integer(weights.length);
        for (double weight : weights) {
            text.real(weight);
        }
        text.add(namesAndUnits);
    }

    /** HepMC2 has room for the nominal cross section alone. */
    @Override
    public byte[] crossSection(CrossSection sigma, List<HepMcWriter.Further> further) {
        AsciiBuffer line = new AsciiBuffer(64).add('C').real(sigma.valuePb()).real(sigma.errorPb());
        return line.add('\n').toArray();
    }

    @Override
    public void addBody(EventRecord event, EventGraph graph, AsciiBuffer text) {
        if (event.pdf.isKnown) {
            HepMc3Syntax.addPdfInfo(event.pdf, text.add('F'));
        }
        for (int i = 0; i < graph.size(); i++) {
            int start = graph.node(i).start;
            if (start != NO_VERTEX && vertices.firstOut(start) == i) {
                addVertex(start, graph, text);
            }
        }
    }

    private static int hardVertex(EventGraph graph) {
        for (int i = 0; i < graph.size(); i++) {
            if (graph.node(i).status == HARD_INCOMING) {
                return graph.node(i).end;
            }
        }
        return NO_VERTEX;
    }

    private void addVertex(int v, EventGraph graph, AsciiBuffer text) {
        int beams = 0;
        for (int in = vertices.firstIn(v); in != VertexIndex.END; in = vertices.nextIn(in)) {
            beams += graph.node(in).start == NO_VERTEX ? 1 : 0;
        }
        int outgoing = 0;
        for (int out = vertices.firstOut(v); out != VertexIndex.END; out = vertices.nextOut(out)) {
            outgoing++;
        }
        Vertex vertex = graph.vertex(v);
        text.add('V').integer(vertices.number(v)).integer(0);
        text.real(vertex.x).real(vertex.y).real(vertex.z).real(vertex.t);
        text.integer(beams).integer(outgoing).integer(0).add('\n');
        for (int in = vertices.firstIn(v); in != VertexIndex.END; in = vertices.nextIn(in)) {
            if (graph.node(in).start == NO_VERTEX) {
                addParticle(in + 1, graph.node(in), text);
            }
        }
        for (int out = vertices.firstOut(v); out != VertexIndex.END; out = vertices.nextOut(out)) {
            addParticle(out + 1, graph.node(out), text);
        }
    }

    private void addParticle(int barcode, Node node, AsciiBuffer text) {
        text.add('P').integer(barcode).integer(node.id);
        text.real(node.px).real(node.py).real(node.pz).real(node.e).real(node.mass);
        addSpin(node, text.integer(node.status));
        text.integer(vertices.number(node.end));
        text.integer((node.colour != 0 ? 1 : 0) + (node.anticolour != 0 ? 1L : 0));
        if (node.colour != 0) {
            text.integer(1).integer(node.colour);
        }
        if (node.anticolour != 0) {
            text.integer(2).integer(node.anticolour);
        }
        text.add('\n');
    }

    /** HepMC2 gives a spin as a direction, by its polar and azimuthal angle: here along the momentum or against it. */
    private static void addSpin(Node node, AsciiBuffer text) {
        if (Math.abs(node.spin) != 1) {
            text.integer(0).integer(0);
            return;
        }
        double theta = Math.atan2(Math.sqrt(node.px * node.px + node.py * node.py), node.spin * node.pz);
        double phi = Math.atan2(node.spin * node.py, node.spin * node.px);
        text.real(theta).real(phi < 0 ? phi + 2 * Math.PI : phi);
    }
}
