package org.sextant.validation.internal.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sextant.validation.internal.benchmark.Peer.Program;

/**
 * The same work for Sextant and its peers.
 *
 * @param files the samples that the peers read, and of which Sextant reads lengthened ones
 * @param boson the PDG code of the resonance that Vincia needs above the leptons, if any
 * @param merging {@link Merging#NONE} for a plain shower
 */
record Workload(List<Path> files, List<String> boson, Merging merging) {
    /** The merging in kT, and how each peer spells the process. */
    record Merging(int scale, int maxJets, String inVincia, String inPythia) {
        static final Merging NONE = new Merging(0, 0, "", "");
    }

    private static final int PEER_EVENTS = 500;

    /** Above this multiplicity, Pythia's merging gets a quarter of the events for each further jet. */
    private static final int CHEAP_JETS = 5;

    List<String> arguments() {
        List<String> arguments = new ArrayList<>(List.of(merges() ? "merge" : "shower"));
        if (merges()) {
            arguments.addAll(List.of("--scale-definition", "kt", "--merging-scale", Integer.toString(merging.scale)));
        }
        return arguments;
    }

    List<String> peerSettings(Program program) {
        List<String> settings = new ArrayList<>(List.of("Main:numberOfEvents=" + peerEvents(program)));
        if (merges()) {
            settings.addAll(List.of(
                    "Merging:doKTMerging=on",
                    "Merging:TMS=" + merging.scale,
                    "Merging:Dparameter=0.4",
                    "Merging:nJetMax=" + merging.maxJets));
            settings.addAll(
                    program == Program.VINCIA
                            ? List.of("Merging:doMerging=on", "Merging:Process=" + merging.inVincia)
                            : List.of("Merging:Process=" + merging.inPythia));
        }
        return settings;
    }

    /** The number of extra jets in the name of the last file. */
    int jets() {
        return Character.digit(
                files.get(files.size() - 1).getFileName().toString().charAt(0), 10);
    }

    private int peerEvents(Program program) {
        return program == Program.PYTHIA && jets() > CHEAP_JETS ? 500 >> (2 * (jets() - CHEAP_JETS)) : PEER_EVENTS;
    }

    /** The peer against which this work has its aim. */
    Program rival() {
        return merges() ? Program.VINCIA : Program.PYTHIA;
    }

    private boolean merges() {
        return merging.scale > 0;
    }
}
