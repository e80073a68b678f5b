package org.sextant.io.internal.hepmc;

import static org.sextant.core.internal.event.EventGraph.NO_VERTEX;
import static org.sextant.io.internal.text.AsciiBuffer.encode;

import java.util.List;
import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventGraph.Node;
import org.sextant.core.internal.event.EventGraph.Vertex;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.PdfInfo;
import org.sextant.io.internal.text.AsciiBuffer;

/** HepMC3's format Asciiv3. A vertex at the collision with one incoming particle has no line of its own. */
final class HepMc3Syntax implements HepMcSyntax {
    private static final String HEAD = """
            HepMC::Version 3.01.02
            HepMC::Asciiv3-START_EVENT_LISTING
            T Sextant\\|%s\\|sector shower, CKKW-L""";

    /**
     * On standard input, Rivet 4 looks at this many bytes to tell the format, and gets only the last of them back. So
     * the head is padded to end with that byte, and the weights' names come after it.
     */
    private static final int SNIFFED = 100;

    private static final byte[] UNITS_AND_WEIGHT = encode("\nU GEV MM\nW");
    private static final byte[] CROSS_SECTION = encode("A 0 GenCrossSection");
    private static final byte[] PDF_INFO = encode("A 0 GenPdfInfo");
    private static final byte[] ALPHA_QCD = encode("A 0 alphaQCD");
    private static final byte[] ALPHA_QED = encode("\nA 0 alphaQED");
    private static final byte[] SCALE = encode("\nA 0 event_scale");
    private static final byte[] EXTRA_JETS = encode("\nA 0 extra_jets");
    private static final byte[] PROCESS = encode("\nA 0 signal_process_id");
    private static final long COLOUR = AsciiBuffer.pack(" flow1");
    private static final long ANTICOLOUR = AsciiBuffer.pack(" flow2");
    private static final byte[] HELICITY = encode(" helicity");
    private static final byte[] POLARISATION = encode(" polarisation");
    private static final byte[] LIFETIME = encode(" lifetime");

    private final List<String> weightNames;
    private final VertexIndex vertices = new VertexIndex();

    HepMc3Syntax(List<String> weightNames) {
        this.weightNames = weightNames;
    }

    @Override
    public String fileHead(String sextantVersion) {
        String head = HEAD.formatted(sextantVersion);
        List<String> escaped =
                weightNames.stream().map(name -> name.replace("\\", "\\\\")).toList();
        return head + " ".repeat(Math.max(0, SNIFFED - 1 - head.length())) + "\nW " + String.join("\\|", escaped)
                + "\n";
    }

    @Override
    public String fileFoot() {
        return "HepMC::Asciiv3-END_EVENT_LISTING\n";
    }

    @Override
    public void addHead(EventRecord event, EventGraph graph, double[] weights, AsciiBuffer text) {
        vertices.index(graph);
        text.add('E').integer(event.number).integer(graph.vertexCount()).integer(graph.size());
        text.add(UNITS_AND_WEIGHT);
        for (double weight : weights) {
            text.real(weight);
        }
        text.add('\n');
    }

    /** The HepMC3 library warns at each event that lacks a cross section for some weight. */
    @Override
    public byte[] crossSection(CrossSection sigma, List<HepMcWriter.Further> further) {
        AsciiBuffer line = new AsciiBuffer(128)
                .add(CROSS_SECTION)
                .real(sigma.valuePb())
                .real(sigma.errorPb())
                .integer(Math.min(sigma.accepted(), Integer.MAX_VALUE))
                .integer(Math.min(sigma.attempted(), Integer.MAX_VALUE));
        further.forEach(
                other -> line.real(HepMcWriter.finite(other.valuePb())).real(HepMcWriter.finite(other.errorPb())));
        return line.add('\n').toArray();
    }

    @Override
    public void addBody(EventRecord event, EventGraph graph, AsciiBuffer text) {
        if (event.pdf.isKnown) {
            addPdfInfo(event.pdf, text.add(PDF_INFO));
        }
        text.add(ALPHA_QCD).real(event.alphaS).add(ALPHA_QED).real(event.alphaQed);
        text.add(SCALE).real(event.scale).add(EXTRA_JETS).integer(event.extraJets);
        text.add(PROCESS).integer(event.processId).add('\n');
        for (int i = 0; i < graph.size(); i++) {
            addAttributes(i + 1, graph.node(i), text);
        }
        for (int i = 0; i < graph.size(); i++) {
            Node node = graph.node(i);
            int parent = node.start == NO_VERTEX ? 0 : parent(i, graph, text);
            text.add('P').integer(i + 1L).integer(parent).integer(node.id);
            text.real(node.px).real(node.py).real(node.pz).real(node.e);
            text.real(node.mass).integer(node.status).add('\n');
        }
    }

    /** The fields of the densities and the end of their line, which are the same in both versions. */
    static void addPdfInfo(PdfInfo pdf, AsciiBuffer text) {
        text.integer(pdf.ids[0]).integer(pdf.ids[1]).real(pdf.x[0]).real(pdf.x[1]);
        text.real(pdf.scale).real(pdf.xf[0]).real(pdf.xf[1]);
        text.integer(pdf.sets[0]).integer(pdf.sets[1]).add('\n');
    }

    /** A fraction has a name of its own, since a reader that expects an integer would take 5e-1 for 5. */
    private static void addAttributes(int number, Node node, AsciiBuffer text) {
        addColour(number, COLOUR, node.colour, text);
        addColour(number, ANTICOLOUR, node.anticolour, text);
        if (node.spin != (int) node.spin) {
            text.add('A').integer(number).add(POLARISATION).real(node.spin).add('\n');
        } else if (node.spin != Particle.UNPOLARISED) {
            text.add('A').integer(number).add(HELICITY).integer((int) node.spin).add('\n');
        }
        if (node.lifetime != 0) {
            text.add('A').integer(number).add(LIFETIME).real(node.lifetime).add('\n');
        }
    }

    private static void addColour(int number, long name, int tag, AsciiBuffer text) {
        if (tag != 0) {
            text.add('A').integer(number).addPacked(name).integer(tag).add('\n');
        }
    }

    /** What particle i names as its parent. If that is a vertex, and i is the first to leave it, adds its line. */
    private int parent(int i, EventGraph graph, AsciiBuffer text) {
        int start = graph.node(i).start;
        Vertex vertex = graph.vertex(start);
        int first = vertices.firstIn(start);
        if (vertices.nextIn(first) == VertexIndex.END && !vertex.isDisplaced()) {
            return first + 1;
        }
        if (vertices.firstOut(start) == i) {
            text.add('V').integer(vertices.number(start)).integer(0).add(' ');
            for (int in = first; in != VertexIndex.END; in = vertices.nextIn(in)) {
                text.add(in == first ? '[' : ',').bare(in + 1L);
            }
            text.add(']');
            if (vertex.isDisplaced()) {
                text.add(' ')
                        .add('@')
                        .real(vertex.x)
                        .real(vertex.y)
                        .real(vertex.z)
                        .real(vertex.t);
            }
            text.add('\n');
        }
        return vertices.number(start);
    }
}
