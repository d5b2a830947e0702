package org.furql.internal.spark.load;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.furql.internal.spark.cluster.Cluster;
import org.furql.internal.store.DataError;
import org.furql.internal.table.RowSurvey;

/**
 * The first pass over the tables, which types their columns and settles how they are split.
 *
 * <p>A line may begin inside a quoted value. Where a piece ends at such a line, it fails, since its last quote is not
 * closed. So all before the first piece that fails is sound, and one task reads the file from there on.
 */
final class Surveys {
    private Surveys() {}

    /** For each table, the shares to read, each with the survey of the whole. */
    static List<List<SurveyedPiece>> of(List<List<SurveyedPiece>> tables, LoadTaskSpec spec, Cluster cluster) {
        Iterator<Optional<RowSurvey>> attempts =
                attempt(tables.stream().flatMap(List::stream).toList(), spec, cluster);
        List<List<SurveyedPiece>> sound = new ArrayList<>();
        List<List<RowSurvey>> surveys = new ArrayList<>();
        List<SurveyedPiece> rests = new ArrayList<>();
        for (List<SurveyedPiece> shares : tables) {
            List<Optional<RowSurvey>> own =
                    shares.stream().map(share -> attempts.next()).toList();
            List<RowSurvey> passed = own.stream()
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .toList();
            surveys.add(new ArrayList<>(passed));
            sound.add(new ArrayList<>(shares.subList(0, passed.size())));
            if (passed.size() < shares.size()) {
                SurveyedPiece failed = shares.get(passed.size());
                rests.add(failed.with(failed.piece().onwards()));
            }
        }
        Iterator<SurveyedPiece> rest = rests.iterator();
        Iterator<RowSurvey> ofRest =
                tasks(rests, cluster).map(spec::survey).collect().iterator();
        List<List<SurveyedPiece>> surveyed = new ArrayList<>();
        for (int table = 0; table < tables.size(); table++) {
            if (sound.get(table).size() < tables.get(table).size()) {
                sound.get(table).add(rest.next());
                surveys.get(table).add(ofRest.next());
            }
            RowSurvey whole = surveys.get(table).get(0);
            surveys.get(table).stream().skip(1).forEach(whole::absorb);
            surveyed.add(
                    sound.get(table).stream().map(share -> share.with(whole)).toList());
        }
        return surveyed;
    }

    /** One task for each share. */
    static JavaRDD<SurveyedPiece> tasks(List<SurveyedPiece> shares, Cluster cluster) {
        return shares.isEmpty()
                ? cluster.context().emptyRDD()
                : cluster.context().parallelize(shares, shares.size());
    }

    private static Iterator<Optional<RowSurvey>> attempt(
            List<SurveyedPiece> shares, LoadTaskSpec spec, Cluster cluster) {
        JavaRDD<List<RowSurvey>> attempts = tasks(shares, cluster).map(share -> {
            try {
                return List.of(spec.survey(share));
            } catch (DataError metAgainIfReal) {
                return List.of();
            }
        });
        return attempts.collect().stream()
                .map(found -> found.stream().findAny())
                .iterator();
    }
}
