package org.sextant.io.internal.batch;

import java.util.ArrayList;
import java.util.List;
import org.sextant.io.internal.scan.Element;
import org.sextant.io.internal.scan.Limits;

/**
 * The weights of an event besides XWGTUP, in the order of the file. A value that is no number is NaN. Those past
 * the limit on their number are not read.
 *
 * @param named from {@code <wgt>} and {@code <weight>} elements, in a block or not
 * @param listed from {@code <weights>}; they follow the order of the header's declarations
 */
public record EventWeights(List<Named> named, List<Double> listed) {
    /** The name is empty if the file gives none. */
    public record Named(String name, double value) {}

    public EventWeights {
        named = List.copyOf(named);
        listed = List.copyOf(listed);
    }

    public static EventWeights find(byte[] text, int from, int to) {
        List<Named> named = new ArrayList<>();
        List<Double> listed = new ArrayList<>();
        for (Element element = Element.next(text, from, to); element != null; element = element.next()) {
            if ((element.is("wgt") || element.is("weight")) && named.size() < Limits.WEIGHTS) {
                named.add(new Named(element.label(), element.firstNumber()));
            } else if (element.is("weights")) {
                element.forEachNumber(Limits.WEIGHTS - listed.size(), listed::add);
            }
        }
        return new EventWeights(named, listed);
    }
}
