/** F1 help and the tutorial. A topic is a file {@code help/TOPIC.xml} in the markup of Eclipse's FormText. */
package org.retroflux.ui.help;
