/**
 */
package org.retroflux.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.retroflux.model.ElementOrder;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.RfxPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Meshed Body</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.MeshedBodyImpl#getOrder <em>Order</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MeshedBodyImpl#getRefinements <em>Refinements</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MeshedBodyImpl#isPlaneStress <em>Plane Stress</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class MeshedBodyImpl extends GeometryImpl implements MeshedBody {
	/**
	 * The default value of the '{@link #getOrder() <em>Order</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOrder()
	 * @generated
	 * @ordered
	 */
	protected static final ElementOrder ORDER_EDEFAULT = ElementOrder.QUADRATIC;

	/**
	 * The cached value of the '{@link #getOrder() <em>Order</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOrder()
	 * @generated
	 * @ordered
	 */
	protected ElementOrder order = ORDER_EDEFAULT;

	/**
	 * The default value of the '{@link #getRefinements() <em>Refinements</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRefinements()
	 * @generated
	 * @ordered
	 */
	protected static final Integer REFINEMENTS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRefinements() <em>Refinements</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRefinements()
	 * @generated
	 * @ordered
	 */
	protected Integer refinements = REFINEMENTS_EDEFAULT;

	/**
	 * The default value of the '{@link #isPlaneStress() <em>Plane Stress</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isPlaneStress()
	 * @generated
	 * @ordered
	 */
	protected static final boolean PLANE_STRESS_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isPlaneStress() <em>Plane Stress</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isPlaneStress()
	 * @generated
	 * @ordered
	 */
	protected boolean planeStress = PLANE_STRESS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MeshedBodyImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.MESHED_BODY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ElementOrder getOrder() {
		return order;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOrder(ElementOrder newOrder) {
		ElementOrder oldOrder = order;
		order = newOrder == null ? ORDER_EDEFAULT : newOrder;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MESHED_BODY__ORDER, oldOrder, order));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getRefinements() {
		return refinements;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRefinements(Integer newRefinements) {
		Integer oldRefinements = refinements;
		refinements = newRefinements;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MESHED_BODY__REFINEMENTS, oldRefinements, refinements));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isPlaneStress() {
		return planeStress;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPlaneStress(boolean newPlaneStress) {
		boolean oldPlaneStress = planeStress;
		planeStress = newPlaneStress;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MESHED_BODY__PLANE_STRESS, oldPlaneStress, planeStress));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RfxPackage.MESHED_BODY__ORDER:
				return getOrder();
			case RfxPackage.MESHED_BODY__REFINEMENTS:
				return getRefinements();
			case RfxPackage.MESHED_BODY__PLANE_STRESS:
				return isPlaneStress();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case RfxPackage.MESHED_BODY__ORDER:
				setOrder((ElementOrder)newValue);
				return;
			case RfxPackage.MESHED_BODY__REFINEMENTS:
				setRefinements((Integer)newValue);
				return;
			case RfxPackage.MESHED_BODY__PLANE_STRESS:
				setPlaneStress((Boolean)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case RfxPackage.MESHED_BODY__ORDER:
				setOrder(ORDER_EDEFAULT);
				return;
			case RfxPackage.MESHED_BODY__REFINEMENTS:
				setRefinements(REFINEMENTS_EDEFAULT);
				return;
			case RfxPackage.MESHED_BODY__PLANE_STRESS:
				setPlaneStress(PLANE_STRESS_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case RfxPackage.MESHED_BODY__ORDER:
				return order != ORDER_EDEFAULT;
			case RfxPackage.MESHED_BODY__REFINEMENTS:
				return REFINEMENTS_EDEFAULT == null ? refinements != null : !REFINEMENTS_EDEFAULT.equals(refinements);
			case RfxPackage.MESHED_BODY__PLANE_STRESS:
				return planeStress != PLANE_STRESS_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (order: ");
		result.append(order);
		result.append(", refinements: ");
		result.append(refinements);
		result.append(", planeStress: ");
		result.append(planeStress);
		result.append(')');
		return result.toString();
	}

} //MeshedBodyImpl
