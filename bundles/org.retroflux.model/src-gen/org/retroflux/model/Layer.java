/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Layer</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One layer of a body.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Layer#getName <em>Name</em>}</li>
 *   <li>{@link org.retroflux.model.Layer#getMaterial <em>Material</em>}</li>
 *   <li>{@link org.retroflux.model.Layer#getThickness <em>Thickness</em>}</li>
 *   <li>{@link org.retroflux.model.Layer#getContactResistance <em>Contact Resistance</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getLayer()
 * @generated
 */
public interface Layer extends Estimable {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Needed only where a source refers to the layer.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.retroflux.model.RfxPackage#getLayer_Name()
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Layer#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the layer is made of.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Material</em>' reference.
	 * @see #setMaterial(Material)
	 * @see org.retroflux.model.RfxPackage#getLayer_Material()
	 * @generated
	 */
	Material getMaterial();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Layer#getMaterial <em>Material</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Material</em>' reference.
	 * @see #getMaterial()
	 * @generated
	 */
	void setMaterial(Material value);

	/**
	 * Returns the value of the '<em><b>Thickness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The thickness; for the core of a solid cylinder or sphere, its radius.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Thickness</em>' attribute.
	 * @see #setThickness(Double)
	 * @see org.retroflux.model.RfxPackage#getLayer_Thickness()
	 * @generated
	 */
	Double getThickness();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Layer#getThickness <em>Thickness</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Thickness</em>' attribute.
	 * @see #getThickness()
	 * @generated
	 */
	void setThickness(Double value);

	/**
	 * Returns the value of the '<em><b>Contact Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The thermal resistance between this layer and the next one inward; 0 for perfect contact.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Contact Resistance</em>' attribute.
	 * @see #setContactResistance(double)
	 * @see org.retroflux.model.RfxPackage#getLayer_ContactResistance()
	 * @generated
	 */
	double getContactResistance();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Layer#getContactResistance <em>Contact Resistance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Contact Resistance</em>' attribute.
	 * @see #getContactResistance()
	 * @generated
	 */
	void setContactResistance(double value);

} // Layer
