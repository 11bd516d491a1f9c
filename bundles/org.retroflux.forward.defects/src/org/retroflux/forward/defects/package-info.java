/** What the steady models of plane bodies with inclusions, leaks or obstacles have in common. */
package org.retroflux.forward.defects;
