package org.furql.internal.spark.load;

import java.io.Serializable;
import org.furql.internal.table.RowSurvey;
import org.furql.internal.table.TableShape;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a file, with what the driver has told from the file's start.
 *
 * @param shape a table's; null for N-Triples and N-Quads
 * @param quads whether it is N-Quads
 * @param survey of a whole table, once that has been made
 */
record SurveyedPiece(
        Piece piece,
        String charset,
        boolean quads,
        @Nullable TableShape shape,
        @Nullable RowSurvey survey) implements Serializable {
    SurveyedPiece with(Piece other) {
        return new SurveyedPiece(other, charset, quads, shape, survey);
    }

    SurveyedPiece with(RowSurvey whole) {
        return new SurveyedPiece(piece, charset, quads, shape, whole);
    }
}
