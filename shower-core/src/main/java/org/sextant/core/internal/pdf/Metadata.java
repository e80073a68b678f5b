package org.sextant.core.internal.pdf;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** The keys of a set's {@code .info} file and of a member's header, each with the place where it was given. */
final class Metadata {
    private record Entry(Path file, Node value) {}

    private final Path file;
    private final Map<String, Entry> entries;

    private Metadata(Path file, Map<String, Entry> entries) {
        this.file = file;
        this.entries = entries;
    }

    /** Parses YAML that starts at the top of a file. */
    static Metadata parse(Path file, String yaml) {
        Map<String, Entry> entries = new HashMap<>();
        Node root = compose(file, yaml);
        if (root instanceof MappingNode mapping) {
            for (NodeTuple tuple : mapping.getValue()) {
                if (tuple.getKeyNode() instanceof ScalarNode key) {
                    entries.put(key.getValue(), new Entry(file, tuple.getValueNode()));
                }
            }
        } else if (root != null) {
            throw new InputException(file, line(root), "expected lines of the form 'Key: value'", TextFile.DAMAGED);
        }
        return new Metadata(file, entries);
    }

    /** Stops at the node tree, which keeps line numbers and leaves the values as they were written. */
    private static @Nullable Node compose(Path file, String yaml) {
        LoaderOptions options = new LoaderOptions();
        try {
            return new Composer(new ParserImpl(new StreamReader(yaml), options), new Untyped(), options)
                    .getSingleNode();
        } catch (MarkedYAMLException e) {
            throw new InputException(
                    file, e.getProblemMark().getLine() + 1L, "invalid YAML: " + e.getProblem(), TextFile.DAMAGED);
        } catch (YAMLException e) {
            throw new InputException(file, "invalid YAML: " + e.getMessage(), TextFile.DAMAGED);
        }
    }

    /** Takes every scalar for a string. */
    private static final class Untyped extends Resolver {
        @Override
        protected void addImplicitResolvers() {}
    }

    /** These keys, except where a member's header gives its own. */
    Metadata overriddenBy(Metadata header) {
        Map<String, Entry> merged = new HashMap<>(entries);
        merged.putAll(header.entries);
        return new Metadata(file, merged);
    }

    boolean has(String key) {
        return entries.containsKey(key);
    }

    String text(String key, String fallback) {
        return has(key) ? scalar(key, entry(key).value()) : fallback;
    }

    double number(String key) {
        return toNumber(key, entry(key).value());
    }

    double[] positiveNumbers(String key) {
        if (!(entry(key).value() instanceof SequenceNode sequence)) {
            throw damaged(key, "is not a list");
        }
        List<Node> items = sequence.getValue();
        double[] numbers = new double[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = toNumber(key, items.get(i));
            if (numbers[i] <= 0) {
                throw damaged(key, "holds " + numbers[i] + ", which is not positive");
            }
        }
        return numbers;
    }

    /** A fault in the value of a key that is present; the complaint continues a sentence that starts with the key. */
    InputException damaged(String key, String complaint) {
        return fault(key, key + " " + complaint, TextFile.DAMAGED);
    }

    /** A fault at the line of a key, or of the {@code .info} file as a whole if the key is absent. */
    InputException fault(String key, String cause, String remedy) {
        Entry entry = entries.get(key);
        return entry == null
                ? new InputException(file, cause, remedy)
                : new InputException(entry.file(), line(entry.value()), cause, remedy);
    }

    private Entry entry(String key) {
        Entry entry = entries.get(key);
        if (entry == null) {
            throw fault(key, key + " is missing", "Add it, or install the set again.");
        }
        return entry;
    }

    private String scalar(String key, Node node) {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue();
        }
        throw damaged(key, "has a list where a single value belongs");
    }

    private double toNumber(String key, Node node) {
        String text = scalar(key, node);
        double number;
        try {
            number = Double.parseDouble(text);
        } catch (NumberFormatException e) {
            number = Double.NaN;
        }
        if (!Double.isFinite(number)) {
            throw damaged(key, "holds '" + text + "', which is not a finite number");
        }
        return number;
    }

    private static int line(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
