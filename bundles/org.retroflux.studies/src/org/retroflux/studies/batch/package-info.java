/** Many runs of one case: records, sweeps and draws, on all cores or on a cluster. See docs/batch.md. */
package org.retroflux.studies.batch;
