package org.sextant.io.internal.hepmc;

import java.util.List;
import org.sextant.io.internal.text.Names;

/** The versions of HepMC's text. */
public enum HepMcVersion {
    /** The format {@code IO_GenEvent}. */
    HEPMC2,
    /** The format {@code Asciiv3}. */
    HEPMC3;

    /**
     * The syntax of a file with these weights. HepMC3 ends a name at any blank, and HepMC2 at a quotation mark. So
     * these and control characters become underscores, and names that are then alike are numbered.
     */
    HepMcSyntax syntax(List<String> weightNames) {
        String forbidden = this == HEPMC2 ? "[\\p{Cc}\\p{Z}\"]" : "[\\p{Cc}\\p{Z}]";
        List<String> names = Names.distinct(weightNames.stream()
                .map(name -> name.isEmpty() ? "_" : name.replaceAll(forbidden, "_"))
                .toList());
        return this == HEPMC2 ? new HepMc2Syntax(names) : new HepMc3Syntax(names);
    }
}
