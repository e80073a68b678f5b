package org.sextant.merging.internal.plan;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an input weight varies, as far as its name and its description tell. Generators write {@code MUR=0.5 MUF=2},
 * {@code MUR0.5_MUF2_PDF303400}, {@code renscfact=0.5d0 facscfact=2d0} or {@code lhapdf=260001}.
 *
 * @param muR the factor that it states, or 0; muF likewise
 * @param pdf the LHAPDF id that it states, or 0
 * @param isPlain whether it changes nothing else, such as the form of the scale or POWHEG's damping
 * @param isCalledCentral whether it is called "central", "default" or "nominal", and nothing more
 * @param isOurs whether it has the name that {@code --vary} gives
 */
record WeightMeaning(double muR, double muF, int pdf, boolean isPlain, boolean isCalledCentral, boolean isOurs) {
    private static final String VALUE = "\\s*[=:]?\\s*(\\d{1,9}(?:\\.\\d{0,20})?(?:[de][+-]?\\d{1,2})?)";
    private static final Pattern MUR = key("mu_?r|renscfact|renfact");
    private static final Pattern MUF = key("mu_?f|facscfact|facfact");
    private static final Pattern PDF = key("(?:lha)?pdf(?: ?set)?|lhans[12]|lhaid");
    private static final Pattern MEMBER = key("member(?:id)?");
    private static final Pattern USUAL_FORM = Pattern.compile("(?i)dyn\\s*=\\s*-?\\d+");
    private static final Pattern OTHER = Pattern.compile("(?i)=|dyn_?scale|alpsfact");
    private static final Pattern CENTRAL = Pattern.compile("(?i)\\s*(?:central|default|nominal)(?: weight)?\\s*");
    private static final Pattern OURS = Pattern.compile("MUR=[^_]+__MUF=[^_]+(?:__PDF=.+)?");

    private static Pattern key(String names) {
        return Pattern.compile("(?i)(?<![a-z])(?:" + names + ")" + VALUE);
    }

    static WeightMeaning of(String name, String description) {
        String text = description + " " + name;
        String rest = text;
        for (Pattern known : List.of(MUR, MUF, PDF, MEMBER, USUAL_FORM)) {
            rest = known.matcher(rest).replaceAll(" ");
        }
        int set = (int) number(PDF, text);
        return new WeightMeaning(
                number(MUR, text),
                number(MUF, text),
                set > 0 ? set + (int) number(MEMBER, text) : 0,
                !OTHER.matcher(rest).find(),
                CENTRAL.matcher(name).matches() || CENTRAL.matcher(description).matches(),
                OURS.matcher(name).matches());
    }

    /** Whether a reader could take it for a scale or PDF uncertainty. */
    boolean looksLikeUncertainty() {
        return muR > 0 || muF > 0 || pdf > 0;
    }

    private static double number(Pattern key, String text) {
        Matcher found = key.matcher(text);
        return found.find() ? Double.parseDouble(found.group(1).replaceAll("[dD]", "e")) : 0;
    }
}
