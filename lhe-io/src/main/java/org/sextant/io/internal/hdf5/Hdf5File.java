package org.sextant.io.internal.hdf5;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;

/**
 * The numbers in an HDF5 file, read through jHDF a slice at a time. Paths start at the root, without a slash. Every
 * fault is an {@link InputException}. Owned by one thread.
 */
public final class Hdf5File implements AutoCloseable {
    /** The most that the slices of all open datasets may take together. */
    private static final long MOST_SLICE_BYTES = 64 << 20;

    private final Path file;
    private final HdfFile root;
    private final Map<String, Matrix> opened = new HashMap<>();
    private long sliceBytes;

    public Hdf5File(Path file) {
        this.file = file;
        this.root = guarded(file, "its index", () -> new HdfFile(file));
    }

    public boolean has(String path) {
        return node(path) != null;
    }

    public boolean isGroup(String path) {
        return node(path) instanceof Group;
    }

    /** A dataset of one dimension, which counts as one column, or of two. */
    public Matrix matrix(String path) {
        Matrix matrix = opened.get(path);
        if (matrix != null) {
            return matrix;
        }
        if (!(node(path) instanceof Dataset dataset)) {
            throw new InputException(
                    file,
                    "this HDF5 file is not LHEH5: it has no dataset /" + path,
                    "Give the event file that the matrix-element generator wrote.");
        }
        matrix = guarded(file, "/" + path, () -> new Matrix(file, dataset));
        sliceBytes += Math.min(matrix.sliceBytes(), MOST_SLICE_BYTES + 1);
        if (sliceBytes > MOST_SLICE_BYTES) {
            throw new InputException(
                    file,
                    "one chunk of each dataset takes more than the limit of " + (MOST_SLICE_BYTES >> 20) + " MiB",
                    "Store the file without chunks: h5repack -f NONE -l CONTI in.hdf5 out.hdf5");
        }
        opened.put(path, matrix);
        return matrix;
    }

    /** An attribute's strings; empty if there is no such attribute, or if it holds something else. */
    public List<String> strings(String path, String name) {
        Node node = node(path);
        return guarded(file, "the attributes of /" + path, () -> {
            Attribute attribute = node == null ? null : node.getAttribute(name);
            return attribute != null && attribute.getData() instanceof String[] texts ? List.of(texts) : List.of();
        });
    }

    @Override
    public void close() {
        root.close();
    }

    /** Links are not followed, since they can lead to other files. */
    private @Nullable Node node(String path) {
        return guarded(file, "/" + path, () -> {
                    Node node = root;
                    for (String name : path.split("/", -1)) {
                        node = node instanceof Group group ? group.getChildren().get(name) : null;
                    }
                    return Optional.ofNullable(node).filter(found -> !found.isLink());
                })
                .orElse(null);
    }

    /** jHDF trusts the sizes and addresses in a file, so damage can make it fail in any of these ways. */
    static <T> T guarded(Path file, String what, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | InternalError e) {
            throw new InputException(
                    file,
                    "the HDF5 file is damaged or stored in an unsupported way: " + what + " cannot be read",
                    "Copy or generate it again. If h5dump reads it, store it plainly:"
                            + " h5repack -f NONE -l CONTI in.hdf5 out.hdf5");
        }
    }
}
