package org.greenline.eventtypes.decision;

import java.util.Arrays;
import java.util.List;

/**
 * Multinomial logistic regression by projected gradient descent (AdaGrad). A sign may only add to a type, so that every
 * weight can be shown as a reason, and the usual libraries have no such bound.
 */
final class PointsFit {
    /** The signs that one call shows, and the types that are right for it, by their numbers. */
    record Sample(List<Integer> signs, List<Integer> types, double weight) {}

    private static final int ROUNDS = 250;
    private static final double STEP = 0.5;

    /** Keeps a rare sign from getting a large weight by chance. */
    private static final double RIDGE = 0.6;

    /** Keeps a sign that hardly helps at zero. */
    private static final double LASSO = 0.3;

    private PointsFit() {}

    /** Natural logarithms of odds, by sign and type. Sign 0 is one that every call shows, and is not bounded. */
    static double[][] weights(List<Sample> samples, int signs, int types) {
        double[][] weights = new double[signs][types];
        double[][] squares = new double[signs][types];
        for (int round = 0; round < ROUNDS; round++) {
            double[][] slopes = slopes(samples, weights);
            for (int sign = 0; sign < signs; sign++) {
                boolean bounded = sign > 0;
                for (int type = 0; type < types; type++) {
                    double weight = weights[sign][type];
                    double slope = slopes[sign][type] + (bounded ? RIDGE * weight + LASSO : 0);
                    squares[sign][type] += slope * slope;
                    weight -= STEP * slope / Math.sqrt(squares[sign][type] + 1);
                    weights[sign][type] = bounded ? Math.max(0, weight) : weight;
                }
            }
        }
        return weights;
    }

    private static double[][] slopes(List<Sample> samples, double[][] weights) {
        double[][] slopes = new double[weights.length][weights[0].length];
        for (Sample sample : samples) {
            double[] error = chances(sample, weights);
            for (int type : sample.types()) {
                error[type] -= 1.0 / sample.types().size();
            }
            Arrays.setAll(error, type -> error[type] * sample.weight());
            for (int sign : sample.signs()) {
                add(error, slopes[sign]);
            }
        }
        return slopes;
    }

    private static double[] chances(Sample sample, double[][] weights) {
        double[] odds = new double[weights[0].length];
        for (int sign : sample.signs()) {
            add(weights[sign], odds);
        }
        Arrays.setAll(odds, type -> Math.exp(odds[type]));
        double all = Arrays.stream(odds).sum();
        Arrays.setAll(odds, type -> odds[type] / all);
        return odds;
    }

    private static void add(double[] more, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += more[i];
        }
    }
}
