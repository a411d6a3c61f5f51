package io.ryry.modem.receive;

/** Splits a series into the runs that evidence speaks for and those that it speaks against (Viterbi's method). */
final class Runs {
    private Runs() {}

    /**
     * Which items lie in the runs that it speaks for.
     *
     * @param price what each start or end of a run costs
     * @param before the evidence that a run is under way before the first item
     * @param after the same, after the last
     */
    static boolean[] of(double[] evidence, double price, double before, double after) {
        double[] leads = new double[evidence.length];
        double lead = before;
        for (int i = 0; i < leads.length; i++) {
            lead = Math.max(-price, Math.min(price, lead)) + evidence[i];
            leads[i] = lead;
        }
        boolean[] inside = new boolean[leads.length];
        for (int i = leads.length - 1; i >= 0; i--) {
            inside[i] = leads[i] > (i == leads.length - 1 ? -after : inside[i + 1] ? -price : price);
        }
        return inside;
    }
}
