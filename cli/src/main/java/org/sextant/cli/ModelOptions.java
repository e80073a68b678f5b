package org.sextant.cli;

import org.sextant.me.ModelParameter;
import org.sextant.me.ModelParameters;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** One option for each {@link ModelParameter}. */
final class ModelOptions {
    private ModelOptions() {}

    static void addTo(CommandLine command) {
        ArgGroupSpec.Builder group = ArgGroupSpec.builder()
                .heading("%nMatrix-element parameters, in GeV (the parameter card's, else MadGraph's defaults):%n")
                .validate(false);
        for (ModelParameter parameter : ModelParameter.values()) {
            group.addArg(OptionSpec.builder("--" + parameter.key())
                    .type(Double.class)
                    .paramLabel("X")
                    .description(parameter.description())
                    .build());
        }
        command.getCommandSpec().addArgGroup(group.build());
    }

    /** The given parameters, with those on the command line set. */
    static ModelParameters apply(CommandSpec command, ModelParameters given) {
        ModelParameters parameters = given;
        for (ModelParameter parameter : ModelParameter.values()) {
            Double value = command.findOption("--" + parameter.key()).getValue();
            parameters = value == null ? parameters : parameters.with(parameter, value);
        }
        return parameters;
    }
}
