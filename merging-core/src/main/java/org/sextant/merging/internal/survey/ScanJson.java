package org.sextant.merging.internal.survey;

import com.google.gson.ExclusionStrategy;
import com.google.gson.FieldAttributes;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.internal.state.FourVector;

/** Stores a {@link Survey} field by field, so that whatever it learns to hold is in a {@link StoredScan} too. */
final class ScanJson {
    static final Gson GSON = new GsonBuilder()
            .enableComplexMapKeySerialization()
            .serializeSpecialFloatingPointValues()
            .disableHtmlEscaping()
            .setExclusionStrategies(new Scratch())
            .registerTypeAdapter(DoubleSummaryStatistics.class, new Statistics())
            .registerTypeAdapter(InputException.class, new Fault())
            .create();

    private ScanJson() {}

    /** Throws a {@link JsonParseException} if anything in what was read is null, as it is where a key was missing. */
    static void requireEveryField(@Nullable Object read) {
        GSON.toJson(read, read == null ? Object.class : read.getClass(), new JsonWriter(Writer.nullWriter()) {
            @Override
            public JsonWriter nullValue() {
                throw new JsonParseException("a field is missing");
            }
        });
    }

    /** Vectors are room for the work on one event. */
    private static final class Scratch implements ExclusionStrategy {
        @Override
        public boolean shouldSkipField(FieldAttributes field) {
            return false;
        }

        @Override
        public boolean shouldSkipClass(Class<?> type) {
            return type == FourVector.class;
        }
    }

    private static final class Statistics extends TypeAdapter<DoubleSummaryStatistics> {
        @Override
        public void write(JsonWriter out, DoubleSummaryStatistics values) throws IOException {
            out.beginArray().value(values.getCount());
            out.value(values.getMin()).value(values.getMax()).value(values.getSum());
            out.endArray();
        }

        @Override
        public DoubleSummaryStatistics read(JsonReader in) throws IOException {
            in.beginArray();
            DoubleSummaryStatistics values =
                    new DoubleSummaryStatistics(in.nextLong(), in.nextDouble(), in.nextDouble(), in.nextDouble());
            in.endArray();
            return values;
        }
    }

    /** Only the place and the cause of a skipped event's fault are ever shown. */
    private static final class Fault extends TypeAdapter<InputException> {
        @Override
        public void write(JsonWriter out, InputException fault) throws IOException {
            out.value(Faults.causeOf(fault));
        }

        @Override
        public InputException read(JsonReader in) throws IOException {
            return new InputException(in.nextString(), "The event was skipped when the file was scanned.");
        }
    }
}
