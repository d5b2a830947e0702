package org.furql.internal.spark.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.sql.SparkSession;
import org.furql.internal.spark.command.LocalSpark;
import org.junit.jupiter.api.Test;

class ShuffleMeterTest {
    @Test
    void slowListenerCostsTheFigureAndNotTheQuery() {
        LocalSpark.start();
        JavaSparkContext context =
                JavaSparkContext.fromSparkContext(SparkSession.active().sparkContext());
        CompletableFuture<Void> released = new CompletableFuture<>();
        SparkListener slow = new SparkListener() {
            @Override
            public void onJobStart(SparkListenerJobStart job) {
                released.join();
            }
        };
        ShuffleMeter meter = new ShuffleMeter();
        context.sc().addSparkListener(slow);
        context.sc().addSparkListener(meter);
        try {
            context.parallelize(List.of(1, 2, 3), 2).repartition(2).count();

            assertThat(meter.bytes(context, Duration.ofMillis(50))).isEmpty();
            released.complete(null);
            assertThat(meter.bytes(context, Duration.ofMinutes(1)).orElseThrow())
                    .isPositive();
        } finally {
            released.complete(null);
            context.sc().removeSparkListener(slow);
            context.sc().removeSparkListener(meter);
        }
    }
}
