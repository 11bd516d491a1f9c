/**
 */
package org.retroflux.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Meshed Body</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A body in two or three dimensions, solved with finite elements.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.MeshedBody#getOrder <em>Order</em>}</li>
 *   <li>{@link org.retroflux.model.MeshedBody#getRefinements <em>Refinements</em>}</li>
 *   <li>{@link org.retroflux.model.MeshedBody#isPlaneStress <em>Plane Stress</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getMeshedBody()
 * @generated
 */
public interface MeshedBody extends Geometry {
	/**
	 * Returns the value of the '<em><b>Order</b></em>' attribute.
	 * The literals are from the enumeration {@link org.retroflux.model.ElementOrder}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The order of the elements.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Order</em>' attribute.
	 * @see org.retroflux.model.ElementOrder
	 * @see #setOrder(ElementOrder)
	 * @see org.retroflux.model.RfxPackage#getMeshedBody_Order()
	 * @generated
	 */
	ElementOrder getOrder();

	/**
	 * Sets the value of the '{@link org.retroflux.model.MeshedBody#getOrder <em>Order</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Order</em>' attribute.
	 * @see org.retroflux.model.ElementOrder
	 * @see #getOrder()
	 * @generated
	 */
	void setOrder(ElementOrder value);

	/**
	 * Returns the value of the '<em><b>Refinements</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How often every element is halved. By default the mesh is refined until its error is below the noise.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Refinements</em>' attribute.
	 * @see #setRefinements(Integer)
	 * @see org.retroflux.model.RfxPackage#getMeshedBody_Refinements()
	 * @generated
	 */
	Integer getRefinements();

	/**
	 * Sets the value of the '{@link org.retroflux.model.MeshedBody#getRefinements <em>Refinements</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Refinements</em>' attribute.
	 * @see #getRefinements()
	 * @generated
	 */
	void setRefinements(Integer value);

	/**
	 * Returns the value of the '<em><b>Plane Stress</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the body is a thin sheet, free across its plane; by default it is long, and in plane strain.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Plane Stress</em>' attribute.
	 * @see #setPlaneStress(boolean)
	 * @see org.retroflux.model.RfxPackage#getMeshedBody_PlaneStress()
	 * @generated
	 */
	boolean isPlaneStress();

	/**
	 * Sets the value of the '{@link org.retroflux.model.MeshedBody#isPlaneStress <em>Plane Stress</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Plane Stress</em>' attribute.
	 * @see #isPlaneStress()
	 * @generated
	 */
	void setPlaneStress(boolean value);

} // MeshedBody
