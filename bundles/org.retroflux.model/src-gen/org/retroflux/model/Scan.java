/**
 */
package org.retroflux.model;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Scan</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Many sensors at once: a profile along a face, a picture or the pixels of a camera. The points are every combination of the values of x, y and z, or of radius, angle and z; without those, they are the rows of its own record.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Scan#getMeasures <em>Measures</em>}</li>
 *   <li>{@link org.retroflux.model.Scan#getTime <em>Time</em>}</li>
 *   <li>{@link org.retroflux.model.Scan#getColumn <em>Column</em>}</li>
 *   <li>{@link org.retroflux.model.Scan#getNoise <em>Noise</em>}</li>
 *   <li>{@link org.retroflux.model.Scan#isCheckOnly <em>Check Only</em>}</li>
 *   <li>{@link org.retroflux.model.Scan#getRecord <em>Record</em>}</li>
 *   <li>{@link org.retroflux.model.Scan#getExposure <em>Exposure</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getScan()
 * @generated
 */
public interface Scan extends Named, Grid {
	/**
	 * Returns the value of the '<em><b>Measures</b></em>' attribute.
	 * The literals are from the enumeration {@link org.retroflux.model.Observable}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What is read at each point; by default the state, such as the temperature.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Measures</em>' attribute.
	 * @see org.retroflux.model.Observable
	 * @see #setMeasures(Observable)
	 * @see org.retroflux.model.RfxPackage#getScan_Measures()
	 * @generated
	 */
	Observable getMeasures();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Scan#getMeasures <em>Measures</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Measures</em>' attribute.
	 * @see org.retroflux.model.Observable
	 * @see #getMeasures()
	 * @generated
	 */
	void setMeasures(Observable value);

	/**
	 * Returns the value of the '<em><b>Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The one time at which a transient was scanned.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Time</em>' attribute.
	 * @see #setTime(Double)
	 * @see org.retroflux.model.RfxPackage#getScan_Time()
	 * @generated
	 */
	Double getTime();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Scan#getTime <em>Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Time</em>' attribute.
	 * @see #getTime()
	 * @generated
	 */
	void setTime(Double value);

	/**
	 * Returns the value of the '<em><b>Column</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The column of its own record that holds the readings, or the word before the numbers of its columns in the record of the case; by default the name of the scan.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Column</em>' attribute.
	 * @see #setColumn(String)
	 * @see org.retroflux.model.RfxPackage#getScan_Column()
	 * @generated
	 */
	String getColumn();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Scan#getColumn <em>Column</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Column</em>' attribute.
	 * @see #getColumn()
	 * @generated
	 */
	void setColumn(String value);

	/**
	 * Returns the value of the '<em><b>Noise</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The standard deviation of a reading; by default it is found from the readings.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Noise</em>' attribute.
	 * @see #setNoise(Double)
	 * @see org.retroflux.model.RfxPackage#getScan_Noise()
	 * @generated
	 */
	Double getNoise();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Scan#getNoise <em>Noise</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Noise</em>' attribute.
	 * @see #getNoise()
	 * @generated
	 */
	void setNoise(Double value);

	/**
	 * Returns the value of the '<em><b>Check Only</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the readings are kept out of the estimate and only compared with its prediction.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Check Only</em>' attribute.
	 * @see #setCheckOnly(boolean)
	 * @see org.retroflux.model.RfxPackage#getScan_CheckOnly()
	 * @generated
	 */
	boolean isCheckOnly();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Scan#isCheckOnly <em>Check Only</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Check Only</em>' attribute.
	 * @see #isCheckOnly()
	 * @generated
	 */
	void setCheckOnly(boolean value);

	/**
	 * Returns the value of the '<em><b>Record</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A file of its own: a row for each point, with its coordinates, or a picture with a cell for each point of the grid.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Record</em>' containment reference.
	 * @see #setRecord(RecordFile)
	 * @see org.retroflux.model.RfxPackage#getScan_Record()
	 * @generated
	 */
	RecordFile getRecord();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Scan#getRecord <em>Record</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Record</em>' containment reference.
	 * @see #getRecord()
	 * @generated
	 */
	void setRecord(RecordFile value);

	/**
	 * Returns the value of the '<em><b>Exposure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The reading is the mean from the start up to its time, with this weight; 1 gives the plain mean.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Exposure</em>' attribute.
	 * @see #setExposure(Quantity)
	 * @see org.retroflux.model.RfxPackage#getScan_Exposure()
	 * @generated
	 */
	Quantity getExposure();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Scan#getExposure <em>Exposure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Exposure</em>' attribute.
	 * @see #getExposure()
	 * @generated
	 */
	void setExposure(Quantity value);

} // Scan
