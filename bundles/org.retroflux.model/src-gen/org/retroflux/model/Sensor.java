/**
 */
package org.retroflux.model;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sensor</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A thermometer or other probe in or on the body. Give either its depth or x; in a meshed body, its coordinates.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Sensor#getDepth <em>Depth</em>}</li>
 *   <li>{@link org.retroflux.model.Sensor#getX <em>X</em>}</li>
 *   <li>{@link org.retroflux.model.Sensor#getY <em>Y</em>}</li>
 *   <li>{@link org.retroflux.model.Sensor#getZ <em>Z</em>}</li>
 *   <li>{@link org.retroflux.model.Sensor#getFace <em>Face</em>}</li>
 *   <li>{@link org.retroflux.model.Sensor#getMeasures <em>Measures</em>}</li>
 *   <li>{@link org.retroflux.model.Sensor#getColumn <em>Column</em>}</li>
 *   <li>{@link org.retroflux.model.Sensor#getOffset <em>Offset</em>}</li>
 *   <li>{@link org.retroflux.model.Sensor#getLag <em>Lag</em>}</li>
 *   <li>{@link org.retroflux.model.Sensor#getNoise <em>Noise</em>}</li>
 *   <li>{@link org.retroflux.model.Sensor#isCheckOnly <em>Check Only</em>}</li>
 *   <li>{@link org.retroflux.model.Sensor#getWeight <em>Weight</em>}</li>
 *   <li>{@link org.retroflux.model.Sensor#getExposure <em>Exposure</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getSensor()
 * @generated
 */
public interface Sensor extends Named, Estimable {
	/**
	 * Returns the value of the '<em><b>Depth</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The distance below the front face or outer surface.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Depth</em>' attribute.
	 * @see #setDepth(Double)
	 * @see org.retroflux.model.RfxPackage#getSensor_Depth()
	 * @generated
	 */
	Double getDepth();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Sensor#getDepth <em>Depth</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Depth</em>' attribute.
	 * @see #getDepth()
	 * @generated
	 */
	void setDepth(Double value);

	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The coordinate: the depth in a slab, the radius in a cylinder or sphere.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #setX(Double)
	 * @see org.retroflux.model.RfxPackage#getSensor_X()
	 * @generated
	 */
	Double getX();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Sensor#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X</em>' attribute.
	 * @see #getX()
	 * @generated
	 */
	void setX(Double value);

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The second coordinate, in a meshed body.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #setY(Double)
	 * @see org.retroflux.model.RfxPackage#getSensor_Y()
	 * @generated
	 */
	Double getY();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Sensor#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y</em>' attribute.
	 * @see #getY()
	 * @generated
	 */
	void setY(Double value);

	/**
	 * Returns the value of the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The third coordinate, in a body of three dimensions.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Z</em>' attribute.
	 * @see #setZ(Double)
	 * @see org.retroflux.model.RfxPackage#getSensor_Z()
	 * @generated
	 */
	Double getZ();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Sensor#getZ <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Z</em>' attribute.
	 * @see #getZ()
	 * @generated
	 */
	void setZ(Double value);

	/**
	 * Returns the value of the '<em><b>Face</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In place of a point: the face whose mean the sensor reads.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Face</em>' attribute.
	 * @see #setFace(String)
	 * @see org.retroflux.model.RfxPackage#getSensor_Face()
	 * @generated
	 */
	String getFace();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Sensor#getFace <em>Face</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Face</em>' attribute.
	 * @see #getFace()
	 * @generated
	 */
	void setFace(String value);

	/**
	 * Returns the value of the '<em><b>Measures</b></em>' attribute.
	 * The literals are from the enumeration {@link org.retroflux.model.Observable}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the sensor reads; by default the state, such as the temperature.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Measures</em>' attribute.
	 * @see org.retroflux.model.Observable
	 * @see #setMeasures(Observable)
	 * @see org.retroflux.model.RfxPackage#getSensor_Measures()
	 * @generated
	 */
	Observable getMeasures();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Sensor#getMeasures <em>Measures</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Measures</em>' attribute.
	 * @see org.retroflux.model.Observable
	 * @see #getMeasures()
	 * @generated
	 */
	void setMeasures(Observable value);

	/**
	 * Returns the value of the '<em><b>Column</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The column of the record that holds the readings; by default the one with the name of this sensor.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Column</em>' attribute.
	 * @see #setColumn(String)
	 * @see org.retroflux.model.RfxPackage#getSensor_Column()
	 * @generated
	 */
	String getColumn();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Sensor#getColumn <em>Column</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Column</em>' attribute.
	 * @see #getColumn()
	 * @generated
	 */
	void setColumn(String value);

	/**
	 * Returns the value of the '<em><b>Offset</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the sensor reads too high; subtracted from every reading.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Offset</em>' attribute.
	 * @see #setOffset(double)
	 * @see org.retroflux.model.RfxPackage#getSensor_Offset()
	 * @generated
	 */
	double getOffset();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Sensor#getOffset <em>Offset</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Offset</em>' attribute.
	 * @see #getOffset()
	 * @generated
	 */
	void setOffset(double value);

	/**
	 * Returns the value of the '<em><b>Lag</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The time constant with which the sensor follows the temperature around it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Lag</em>' attribute.
	 * @see #setLag(double)
	 * @see org.retroflux.model.RfxPackage#getSensor_Lag()
	 * @generated
	 */
	double getLag();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Sensor#getLag <em>Lag</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lag</em>' attribute.
	 * @see #getLag()
	 * @generated
	 */
	void setLag(double value);

	/**
	 * Returns the value of the '<em><b>Noise</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The standard deviation of a reading; by default it is found from the record.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Noise</em>' attribute.
	 * @see #setNoise(Double)
	 * @see org.retroflux.model.RfxPackage#getSensor_Noise()
	 * @generated
	 */
	Double getNoise();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Sensor#getNoise <em>Noise</em>}' attribute.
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
	 * @see org.retroflux.model.RfxPackage#getSensor_CheckOnly()
	 * @generated
	 */
	boolean isCheckOnly();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Sensor#isCheckOnly <em>Check Only</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Check Only</em>' attribute.
	 * @see #isCheckOnly()
	 * @generated
	 */
	void setCheckOnly(boolean value);

	/**
	 * Returns the value of the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What each place counts for in the mean over the face.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Weight</em>' attribute.
	 * @see #setWeight(Quantity)
	 * @see org.retroflux.model.RfxPackage#getSensor_Weight()
	 * @generated
	 */
	Quantity getWeight();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Sensor#getWeight <em>Weight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Weight</em>' attribute.
	 * @see #getWeight()
	 * @generated
	 */
	void setWeight(Quantity value);

	/**
	 * Returns the value of the '<em><b>Exposure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The reading is the mean from the start up to its time, with this weight; 1 gives the plain mean.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Exposure</em>' attribute.
	 * @see #setExposure(Quantity)
	 * @see org.retroflux.model.RfxPackage#getSensor_Exposure()
	 * @generated
	 */
	Quantity getExposure();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Sensor#getExposure <em>Exposure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Exposure</em>' attribute.
	 * @see #getExposure()
	 * @generated
	 */
	void setExposure(Quantity value);

} // Sensor
