package org.sextant.cli;

import java.math.BigDecimal;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** One option for each {@link ShowerParameter}. */
final class ShowerOptions {
    private ShowerOptions() {}

    static void addTo(CommandLine command) {
        ArgGroupSpec.Builder group =
                ArgGroupSpec.builder().heading("%nShower parameters, in GeV:%n").validate(false);
        for (ShowerParameter parameter : ShowerParameter.values()) {
            String byDefault = BigDecimal.valueOf(parameter.defaultValue())
                    .stripTrailingZeros()
                    .toPlainString();
            group.addArg(OptionSpec.builder("--" + parameter.key())
                    .type(Double.class)
                    .paramLabel("X")
                    .description(parameter.description() + " (" + byDefault + ")")
                    .build());
        }
        command.getCommandSpec().addArgGroup(group.build());
    }

    /** The given settings, with the parameters on the command line set. */
    static ShowerSettings apply(CommandSpec command, ShowerSettings given) {
        ShowerSettings settings = given;
        for (ShowerParameter parameter : ShowerParameter.values()) {
            Double value = command.findOption("--" + parameter.key()).getValue();
            settings = value == null ? settings : settings.with(parameter, value);
        }
        return settings;
    }
}
