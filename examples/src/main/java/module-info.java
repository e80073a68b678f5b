/** As a module, the examples can use nothing but the public packages. */
module org.sextant.examples {
    requires org.sextant.merging;

    provides org.sextant.me.MatrixElementProvider with
            org.sextant.examples.QuarkPairProvider;
}
