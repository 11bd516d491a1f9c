package org.retroflux.delivery;

import java.nio.file.Path;

/** Where the build leaves the things under test. */
final class Built {
    static final Path CHECKOUT = Path.of(System.getProperty("retroflux.checkout"));
    static final Path ARCHIVES = CHECKOUT.resolve("releng/org.retroflux.product/target/archives");
    static final Path SITE = CHECKOUT.resolve("releng/org.retroflux.site/target/repository");
    static final Path EXAMPLE_SITE = CHECKOUT.resolve("releng/org.example.descent.site/target/repository");
    static final Path PLAIN_IDE =
            CHECKOUT.resolve("tests/org.retroflux.delivery.ide/target/products/plain.ide/linux/gtk/x86_64");
    static final Path PROBE_SITE = CHECKOUT.resolve("tests/org.retroflux.delivery.ide/target/repository");

    private Built() {}
}
