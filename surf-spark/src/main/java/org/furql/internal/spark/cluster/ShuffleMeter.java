package org.furql.internal.spark.cluster;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobEnd;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Adds up the bytes that tasks write to shuffles. */
final class ShuffleMeter extends SparkListener {
    private final AtomicLong bytes = new AtomicLong();
    private int lastEndedJob = -1;

    @Override
    public void onTaskEnd(SparkListenerTaskEnd task) {
        if (task.taskMetrics() != null) {
            bytes.addAndGet(task.taskMetrics().shuffleWriteMetrics().bytesWritten());
        }
    }

    @Override
    public synchronized void onJobEnd(SparkListenerJobEnd job) {
        lastEndedJob = Math.max(lastEndedJob, job.jobId());
        notifyAll();
    }

    /**
     * The bytes of all jobs so far, or none if Spark has not reported them in time. Listeners hear of events later, but
     * in order. So once this one has heard the end of a new job without tasks, it has heard of all tasks before.
     */
    OptionalLong bytes(JavaSparkContext context, Duration patience) {
        int marker = context.emptyRDD().countAsync().jobIds().get(0);
        return awaitEnd(marker, patience) ? OptionalLong.of(bytes.get()) : OptionalLong.empty();
    }

    /** Tells whether the job's end has been heard of in time. */
    private synchronized boolean awaitEnd(int job, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            while (lastEndedJob < job && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return lastEndedJob >= job;
    }
}
