package org.sextant.io.internal.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Objects;

/**
 * A dataset of numbers, of which one slice of rows is in memory at a time.
 *
 * <p>A chunked dataset is read chunk by chunk. jHDF 0.9.4's own slices of one are zero beyond the first chunk.
 */
public final class Matrix {
    private static final int VALUES_PER_SLICE = 1 << 15;

    private final Path file;
    private final DatasetBase dataset;
    private final DataType type;
    private final int rank;
    private final int rows;
    private final int columns;

    /** A slice is a row of tiles: the chunks, or else a single one. */
    private final int tileRows;

    private final int tileColumns;
    private ByteBuffer[] tiles = new ByteBuffer[0];
    private int slice = -1;

    Matrix(Path file, Dataset dataset) {
        this.file = file;
        this.dataset = (DatasetBase) dataset;
        type = dataset.getDataType();
        int[] shape = dataset.getDimensions();
        rank = shape.length;
        rows = rank == 0 ? 1 : shape[0];
        columns = rank == 2 ? shape[1] : 1;
        if (dataset instanceof ChunkedDataset chunked) {
            tileRows = chunked.getChunkDimensions()[0];
            tileColumns = rank == 2 ? chunked.getChunkDimensions()[1] : 1;
        } else {
            tileRows = Math.max(1, canSlice() ? VALUES_PER_SLICE / columns : rows);
            tileColumns = columns;
        }
        boolean numbers = type instanceof FixedPoint || (type instanceof FloatingPoint && type.getSize() >= 4);
        if (!numbers || type.getSize() > 8 || Integer.bitCount(type.getSize()) != 1) {
            throw new IllegalArgumentException("not numbers of 1, 2, 4 or 8 bytes");
        }
        if (rank > 2 || rows < 0 || columns < 1 || tileRows < 1 || tileColumns < 1) {
            throw new IllegalArgumentException("not a table");
        }
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public double get(int row, int column) {
        Objects.checkIndex(row, rows);
        Objects.checkIndex(column, columns);
        if (row / tileRows != slice) {
            slice = row / tileRows;
            tiles = Hdf5File.guarded(file, dataset.getPath(), this::readSlice);
        }
        ByteBuffer tile = tiles[column / tileColumns];
        int at = (row % tileRows * tileColumns + column % tileColumns) * type.getSize();
        if (type instanceof FloatingPoint) {
            return type.getSize() == 8 ? tile.getDouble(at) : tile.getFloat(at);
        }
        boolean signed = ((FixedPoint) type).isSigned();
        return switch (type.getSize()) {
            case 1 -> signed ? tile.get(at) : Byte.toUnsignedInt(tile.get(at));
            case 2 -> signed ? tile.getShort(at) : Short.toUnsignedInt(tile.getShort(at));
            case 4 -> signed ? tile.getInt(at) : (double) Integer.toUnsignedLong(tile.getInt(at));
            default -> (double) tile.getLong(at);
        };
    }

    long sliceBytes() {
        return (long) ((double) tileRows * tileColumns * tilesAcross() * type.getSize());
    }

    private int tilesAcross() {
        return (columns - 1) / tileColumns + 1;
    }

    private boolean canSlice() {
        return rank > 0 && dataset instanceof ContiguousDataset;
    }

    private ByteBuffer[] readSlice() {
        int first = slice * tileRows;
        int count = Math.min(tileRows, rows - first);
        ByteBuffer[] read = new ByteBuffer[tilesAcross()];
        for (int n = 0; n < read.length; n++) {
            read[n] = readTile(first, count, n * tileColumns).slice().order(((OrderedDataType) type).getByteOrder());
            Objects.checkIndex(count * tileColumns * type.getSize() - 1, read[n].limit());
        }
        return read;
    }

    private ByteBuffer readTile(int row, int count, int column) {
        if (dataset instanceof ChunkedDataset chunked) {
            return ByteBuffer.wrap(chunked.getDecompressedChunk(rank == 2 ? new int[] {row, column} : new int[] {row}));
        }
        if (!canSlice()) {
            return dataset.getDataBuffer();
        }
        if (dataset.isEmpty()) {
            throw new IllegalStateException("never written");
        }
        return rank == 2
                ? dataset.getSliceDataBuffer(new long[] {row, 0}, new int[] {count, columns})
                : dataset.getSliceDataBuffer(new long[] {row}, new int[] {count});
    }
}
