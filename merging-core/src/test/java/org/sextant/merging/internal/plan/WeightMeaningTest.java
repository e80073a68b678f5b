package org.sextant.merging.internal.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightMeaningTest {
    @ParameterizedTest
    @CsvSource({
        "1, renscfact=2d0 facscfact=0.5d0, 2, 0.5, 0, true",
        "1002, dyn=  -1 muR=0.10000E+01 muF=0.20000E+01, 1, 2, 0, true",
        "MUR0.5_MUF2_PDF303400, '', 0.5, 2, 303400, true",
        "MUR=1__MUF=1__PDF=331101, '', 1, 1, 331101, true",
        "47, PDF=247000 MemberID=2, 0, 0, 247002, true",
        "2001, lhapdf=260001, 0, 0, 260001, true",
        "2002, PDF set = 260002, 0, 0, 260002, true",
        "2, MUR=0.5 MUF=0.5 dyn_scale_choice=sum pt, 0.5, 0.5, 0, false",
        "5, muR=2 muF=1 hdamp=136, 2, 1, 0, false",
        "rwgt_1, set param_card dim6 1 0.5, 0, 0, 0, true"
    })
    void theGeneratorsSpellingsAreRead(
            String name, String description, double muR, double muF, int pdf, boolean isPlain) {
        WeightMeaning meaning = WeightMeaning.of(name, description);

        assertEquals(muR, meaning.muR());
        assertEquals(muF, meaning.muF());
        assertEquals(pdf, meaning.pdf());
        assertEquals(isPlain, meaning.isPlain());
    }
}
