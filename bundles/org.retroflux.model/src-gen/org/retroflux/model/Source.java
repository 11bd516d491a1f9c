/**
 */
package org.retroflux.model;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Source</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Heat released in a volume.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Source#getLayer <em>Layer</em>}</li>
 *   <li>{@link org.retroflux.model.Source#getRegion <em>Region</em>}</li>
 *   <li>{@link org.retroflux.model.Source#getPower <em>Power</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getSource()
 * @generated
 */
public interface Source extends Named, Estimable {
	/**
	 * Returns the value of the '<em><b>Layer</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The layer that holds the source; by default the whole body.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Layer</em>' reference.
	 * @see #setLayer(Layer)
	 * @see org.retroflux.model.RfxPackage#getSource_Layer()
	 * @generated
	 */
	Layer getLayer();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Source#getLayer <em>Layer</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Layer</em>' reference.
	 * @see #getLayer()
	 * @generated
	 */
	void setLayer(Layer value);

	/**
	 * Returns the value of the '<em><b>Region</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The region of a mesh file that holds the source; by default the whole body.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Region</em>' attribute.
	 * @see #setRegion(String)
	 * @see org.retroflux.model.RfxPackage#getSource_Region()
	 * @generated
	 */
	String getRegion();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Source#getRegion <em>Region</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Region</em>' attribute.
	 * @see #getRegion()
	 * @generated
	 */
	void setRegion(String value);

	/**
	 * Returns the value of the '<em><b>Power</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The heat released per volume.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Power</em>' attribute.
	 * @see #setPower(Quantity)
	 * @see org.retroflux.model.RfxPackage#getSource_Power()
	 * @generated
	 */
	Quantity getPower();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Source#getPower <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Power</em>' attribute.
	 * @see #getPower()
	 * @generated
	 */
	void setPower(Quantity value);

} // Source
