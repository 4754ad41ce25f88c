package org.greenline.continuity.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.security.MessageDigest;
import java.util.List;
import org.greenline.kernel.data.Digests;
import org.jspecify.annotations.Nullable;

/** What a table holds, in brief. The digest ignores the order of the rows, since the two databases sort text differently. */
record TableSummary(List<String> columns, long rows, String digest) {

    static final class Builder {

        private final MessageDigest sha256 = Digests.sha256();
        private BigInteger sum = BigInteger.ZERO;
        private long rows;

        void add(@Nullable String[] row) {
            for (String cell : row) {
                sha256.update((cell == null ? "-" : cell.length() + ":" + cell).getBytes(UTF_8));
            }
            sum = sum.add(new BigInteger(1, sha256.digest()));
            rows++;
        }

        TableSummary of(List<String> columns) {
            return new TableSummary(columns, rows, sum.toString(16));
        }
    }
}
