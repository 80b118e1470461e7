package dev.recourse.transactions;

import dev.recourse.annotation.MuffleWarnings;

public class LookupsImpl implements Lookups {
    @Override
    @MuffleWarnings
    public void find(Work work) throws Exception {
        work.run();
    }
}
