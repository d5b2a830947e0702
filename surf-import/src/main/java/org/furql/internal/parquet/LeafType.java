package org.furql.internal.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.UUID;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TimeUnit;
import org.furql.internal.value.ValueType;

/** What the stored values of a column that is not nested mean, and how {@link ValueType#read} wants them spelled. */
final class LeafType {
    /** The Julian day of 1 January 1970, from which the timestamps of Impala and older Sparks count. */
    private static final long JULIAN_EPOCH = 2_440_588;

    private static final long NANOS_PER_SECOND = 1_000_000_000;

    private final SchemaElement element;
    private final LogicalType logical;

    /** The older name of its type, or else nothing. */
    private final String converted;

    private final ValueType type;

    LeafType(SchemaElement element) {
        this.element = element;
        this.logical = element.isSetLogicalType() ? element.getLogicalType() : new LogicalType();
        this.converted =
                element.isSetConverted_type() ? element.getConverted_type().name() : "";
        this.type = findType();
    }

    private ValueType findType() {
        if (logical.isSetDECIMAL() || converted.equals("DECIMAL")) {
            return ValueType.DECIMAL;
        } else if (isDay() || logical.isSetTIMESTAMP() || converted.startsWith("TIMESTAMP_")) {
            return ValueType.DATE;
        } else if (logical.isSetTIME() || converted.startsWith("TIME_")) {
            return ValueType.TIME;
        }
        return switch (element.getType()) {
            case BOOLEAN -> ValueType.BOOLEAN;
            case INT32, INT64 -> ValueType.INTEGER;
            case INT96 -> ValueType.DATE;
            case FLOAT, DOUBLE -> ValueType.DOUBLE;
            default -> logical.isSetFLOAT16() ? ValueType.DOUBLE : ValueType.STRING;
        };
    }

    ValueType type() {
        return type;
    }

    /** Whether its bytes are text, if they are valid UTF-8. */
    boolean isText() {
        return type == ValueType.STRING && !logical.isSetUUID() && !converted.equals("INTERVAL");
    }

    private boolean isDay() {
        return logical.isSetDATE() || converted.equals("DATE");
    }

    private boolean isUnsigned() {
        return converted.startsWith("UINT_")
                || (logical.isSetINTEGER() && !logical.getINTEGER().isIsSigned());
    }

    String ofInt(int value) {
        return ofLong(isUnsigned() ? Integer.toUnsignedLong(value) : value);
    }

    String ofLong(long value) {
        if (type == ValueType.INTEGER) {
            return isUnsigned() ? Long.toUnsignedString(value) : Long.toString(value);
        } else if (type == ValueType.DECIMAL) {
            return decimal(BigInteger.valueOf(value));
        } else if (isDay()) {
            return LocalDate.ofEpochDay(value).toString();
        }
        long perSecond = unitsPerSecond();
        LocalDateTime moment = LocalDateTime.ofEpochSecond(
                Math.floorDiv(value, perSecond),
                (int) (Math.floorMod(value, perSecond) * (NANOS_PER_SECOND / perSecond)),
                ZoneOffset.UTC);
        if (type == ValueType.TIME) {
            return DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
        }
        boolean utc = !logical.isSetTIMESTAMP() || logical.getTIMESTAMP().isIsAdjustedToUTC();
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment) + (utc ? "Z" : "");
    }

    private long unitsPerSecond() {
        if (!logical.isSetTIMESTAMP() && !logical.isSetTIME()) {
            return converted.endsWith("MILLIS") ? 1000 : 1_000_000;
        }
        TimeUnit unit = logical.isSetTIME()
                ? logical.getTIME().getUnit()
                : logical.getTIMESTAMP().getUnit();
        return unit.isSetMILLIS() ? 1000 : unit.isSetMICROS() ? 1_000_000 : NANOS_PER_SECOND;
    }

    private String decimal(BigInteger unscaled) {
        int scale = logical.isSetDECIMAL() ? logical.getDECIMAL().getScale() : element.getScale();
        if (Math.abs((long) scale) > ValueType.LONGEST_NUMBER || unscaled.bitLength() > 3 * ValueType.LONGEST_NUMBER) {
            throw new ArithmeticException("a decimal has too many digits");
        }
        return new BigDecimal(unscaled, scale).toPlainString();
    }

    /** Bytes that are no text and have no other type become hexadecimal digits. */
    String ofBytes(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        if (type == ValueType.DECIMAL) {
            return decimal(new BigInteger(bytes));
        } else if (type == ValueType.DATE) {
            long nanos = buffer.order(ByteOrder.LITTLE_ENDIAN).getLong();
            return Instant.EPOCH
                    .plus(buffer.getInt() - JULIAN_EPOCH, ChronoUnit.DAYS)
                    .plusNanos(nanos)
                    .toString();
        } else if (type == ValueType.DOUBLE) {
            return Float.toString(
                    halfFloat(buffer.order(ByteOrder.LITTLE_ENDIAN).getShort()));
        } else if (logical.isSetUUID()) {
            return new UUID(buffer.getLong(), buffer.getLong()).toString();
        }
        try {
            return isText()
                    ? StandardCharsets.UTF_8.newDecoder().decode(buffer).toString()
                    : HexFormat.of().formatHex(bytes);
        } catch (CharacterCodingException noText) {
            return HexFormat.of().formatHex(bytes);
        }
    }

    private static float halfFloat(short bits) {
        int exponent = (bits >> 10) & 0x1F;
        int fraction = bits & 0x3FF;
        float special = fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN;
        float size = exponent == 0x1F
                ? special
                : Math.scalb((float) (exponent == 0 ? fraction : fraction + 0x400), Math.max(exponent, 1) - 25);
        return bits < 0 ? -size : size;
    }
}
