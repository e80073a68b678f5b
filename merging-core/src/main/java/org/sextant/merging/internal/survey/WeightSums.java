package org.sextant.merging.internal.survey;

/** The sums from which some events' weight per trial follows, with its error. An event is one trial unless it says. */
public final class WeightSums {
    private long events;
    private double weights;
    private double squaredWeights;
    private double trials;
    private double squaredTrials;
    private double products;

    void add(double weight, double trialsOfEvent) {
        events++;
        weights += weight;
        squaredWeights += weight * weight;
        trials += trialsOfEvent;
        squaredTrials += trialsOfEvent * trialsOfEvent;
        products += weight * trialsOfEvent;
    }

    WeightSums add(WeightSums other) {
        events += other.events;
        weights += other.weights;
        squaredWeights += other.squaredWeights;
        trials += other.trials;
        squaredTrials += other.squaredTrials;
        products += other.products;
        return this;
    }

    public long events() {
        return events;
    }

    public double sum() {
        return weights;
    }

    public double sumOfSquares() {
        return squaredWeights;
    }

    public double trials() {
        return trials;
    }

    public double mean() {
        return weights / trials;
    }

    /** The mean is a ratio of sums, so each event enters with its distance w - t mean. */
    public double error() {
        double mean = mean();
        return Math.sqrt(Math.max(0, squaredWeights - 2 * mean * products + mean * mean * squaredTrials)) / trials;
    }
}
