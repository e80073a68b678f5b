package org.sextant.event;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sextant.core.internal.record.EventException;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.ColourChains;
import org.sextant.merging.internal.process.HardProcess;
import org.sextant.merging.internal.process.PartonCensus;
import org.sextant.merging.internal.process.ProcessInference;
import org.sextant.merging.internal.process.ProcessMatcher;
import org.sextant.merging.internal.process.Signature;
import org.sextant.merging.internal.processor.MultiplicitySource;
import org.sextant.merging.internal.scheme.SampleRole;
import org.sextant.merging.internal.scheme.Slice;
import org.sextant.merging.internal.weight.GenerationCuts;
import org.sextant.merging.internal.weight.Multiplicity;

/**
 * Lays the process over each event, as a run does over each file. The Born follows from the process alone, so it does
 * not depend on which events came before. Owned by one workspace.
 */
final class Multiplicities implements MultiplicitySource {
    /** The caller's cuts are not known, so a higher multiplicity is taken to hold every state. */
    private static final List<GenerationCuts> UNCUT = List.of(GenerationCuts.NONE);

    /** An event's signature, and the number of colour singlets in its hard system. */
    private record Key(Signature signature, int pieces) {}

    private final EngineModel model;
    private final Map<Key, Slice> known = new HashMap<>();
    private final ColourChains chains = new ColourChains();

    Multiplicities(EngineModel model) {
        this.model = model;
    }

    @Override
    public Slice sliceOf(Systems systems) {
        Key key = new Key(Signature.of(systems), chains.of(systems.get(0)).pieces());
        return known.computeIfAbsent(key, unseen -> new Slice(find(unseen), 1));
    }

    @Override
    public SampleRole role() {
        return SampleRole.TREE_LEVEL;
    }

    /** The source of POWHEG's events whose Born has this many extra jets. */
    MultiplicitySource ofPowheg(int bornJets) {
        return new MultiplicitySource() {
            @Override
            public Slice sliceOf(Systems systems) {
                Multiplicity own = Multiplicities.this.sliceOf(systems).multiplicity();
                int emitted = own.jets() - bornJets;
                if (emitted != 0 && emitted != 1) {
                    throw new EventException(
                            "has " + own.jets() + " extra jets, which no POWHEG event has whose Born has " + bornJets,
                            "Give the jets of the sample's Born. Its events have as many, or one more.");
                }
                List<Multiplicity.Part> parts = new ArrayList<>(own.systems());
                parts.set(0, part(parts.get(0).born(), parts.get(0).jets(), bornJets));
                return new Slice(new Multiplicity(parts), 1, emitted);
            }

            @Override
            public SampleRole role() {
                return SampleRole.POWHEG;
            }
        };
    }

    /** A hard system in a sample that stands for so many jets. */
    private Multiplicity.Part part(Born born, int jets, int sampleJets) {
        int above = model.settings().run.maxJets().orElse(0) - sampleJets;
        return new Multiplicity.Part(born, jets, above > 0 ? UNCUT : List.of(), above > 1 ? UNCUT : List.of());
    }

    private Multiplicity find(Key key) {
        List<Born> borns = borns(key.signature, 1);
        if (key.pieces > 1 && !borns.equals(borns(key.signature, key.pieces))) {
            throw new EventException(
                    "has quark lines that no gluon joins, and '" + model.processNames()
                            + "' does not say whether its Born has",
                    "Add the Born's order to the process, as in 'p p > h j j QCD=0' for boson fusion.");
        }
        List<Multiplicity.Part> parts = new ArrayList<>();
        for (int system = 0; system < borns.size(); system++) {
            Born born = borns.get(system);
            int jets = key.signature.partons().get(system) - born.partons();
            parts.add(system == 0 ? part(born, jets, jets) : new Multiplicity.Part(born, jets, List.of(), List.of()));
        }
        return new Multiplicity(parts);
    }

    /** The Borns that a run finds for a file whose events have this many colour singlets, and no constant flavour. */
    private List<Born> borns(Signature signature, int pieces) {
        List<PartonCensus> census = new ArrayList<>();
        for (int partons : signature.partons()) {
            int singlets = census.isEmpty() ? pieces : 1;
            census.add(new PartonCensus(partons, singlets, singlets, List.of(), false, false));
        }
        ProcessInference event = new ProcessInference(model.settings().beams, signature.contents(), census);
        List<HardProcess> candidates = new ArrayList<>(model.processes());
        if (candidates.stream().anyMatch(process -> ProcessMatcher.matchesThroughDecays(process, event))) {
            candidates.add(event.process(0));
        }
        return candidates.stream()
                .map(process -> ProcessMatcher.match(process, event))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow(() -> new EventException(
                        "is one of '" + event.process(event.jetsAboveSmallestBorn()) + "', which is not the process '"
                                + model.processNames() + "' with extra jets",
                        "Correct the process. Semicolons separate several."));
    }
}
