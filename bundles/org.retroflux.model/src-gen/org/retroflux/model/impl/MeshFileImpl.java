/**
 */
package org.retroflux.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.retroflux.model.Contact;
import org.retroflux.model.LengthUnit;
import org.retroflux.model.MeshFile;
import org.retroflux.model.Region;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Section;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Mesh File</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.MeshFileImpl#isAxisymmetric <em>Axisymmetric</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MeshFileImpl#getFile <em>File</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MeshFileImpl#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MeshFileImpl#getRegions <em>Regions</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MeshFileImpl#getContacts <em>Contacts</em>}</li>
 * </ul>
 *
 * @generated
 */
public class MeshFileImpl extends MeshedBodyImpl implements MeshFile {
	/**
	 * The default value of the '{@link #isAxisymmetric() <em>Axisymmetric</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAxisymmetric()
	 * @generated
	 * @ordered
	 */
	protected static final boolean AXISYMMETRIC_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isAxisymmetric() <em>Axisymmetric</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isAxisymmetric()
	 * @generated
	 * @ordered
	 */
	protected boolean axisymmetric = AXISYMMETRIC_EDEFAULT;

	/**
	 * The default value of the '{@link #getFile() <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFile()
	 * @generated
	 * @ordered
	 */
	protected static final String FILE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFile() <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFile()
	 * @generated
	 * @ordered
	 */
	protected String file = FILE_EDEFAULT;

	/**
	 * The default value of the '{@link #getUnit() <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnit()
	 * @generated
	 * @ordered
	 */
	protected static final LengthUnit UNIT_EDEFAULT = LengthUnit.METRES;

	/**
	 * The cached value of the '{@link #getUnit() <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnit()
	 * @generated
	 * @ordered
	 */
	protected LengthUnit unit = UNIT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getRegions() <em>Regions</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRegions()
	 * @generated
	 * @ordered
	 */
	protected EList<Region> regions;

	/**
	 * The cached value of the '{@link #getContacts() <em>Contacts</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getContacts()
	 * @generated
	 * @ordered
	 */
	protected EList<Contact> contacts;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MeshFileImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.MESH_FILE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isAxisymmetric() {
		return axisymmetric;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAxisymmetric(boolean newAxisymmetric) {
		boolean oldAxisymmetric = axisymmetric;
		axisymmetric = newAxisymmetric;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MESH_FILE__AXISYMMETRIC, oldAxisymmetric, axisymmetric));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFile() {
		return file;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFile(String newFile) {
		String oldFile = file;
		file = newFile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MESH_FILE__FILE, oldFile, file));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LengthUnit getUnit() {
		return unit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setUnit(LengthUnit newUnit) {
		LengthUnit oldUnit = unit;
		unit = newUnit == null ? UNIT_EDEFAULT : newUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MESH_FILE__UNIT, oldUnit, unit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Region> getRegions() {
		if (regions == null) {
			regions = new EObjectContainmentEList<Region>(Region.class, this, RfxPackage.MESH_FILE__REGIONS);
		}
		return regions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Contact> getContacts() {
		if (contacts == null) {
			contacts = new EObjectContainmentEList<Contact>(Contact.class, this, RfxPackage.MESH_FILE__CONTACTS);
		}
		return contacts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RfxPackage.MESH_FILE__REGIONS:
				return ((InternalEList<?>)getRegions()).basicRemove(otherEnd, msgs);
			case RfxPackage.MESH_FILE__CONTACTS:
				return ((InternalEList<?>)getContacts()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case RfxPackage.MESH_FILE__AXISYMMETRIC:
				return isAxisymmetric();
			case RfxPackage.MESH_FILE__FILE:
				return getFile();
			case RfxPackage.MESH_FILE__UNIT:
				return getUnit();
			case RfxPackage.MESH_FILE__REGIONS:
				return getRegions();
			case RfxPackage.MESH_FILE__CONTACTS:
				return getContacts();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case RfxPackage.MESH_FILE__AXISYMMETRIC:
				setAxisymmetric((Boolean)newValue);
				return;
			case RfxPackage.MESH_FILE__FILE:
				setFile((String)newValue);
				return;
			case RfxPackage.MESH_FILE__UNIT:
				setUnit((LengthUnit)newValue);
				return;
			case RfxPackage.MESH_FILE__REGIONS:
				getRegions().clear();
				getRegions().addAll((Collection<? extends Region>)newValue);
				return;
			case RfxPackage.MESH_FILE__CONTACTS:
				getContacts().clear();
				getContacts().addAll((Collection<? extends Contact>)newValue);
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
			case RfxPackage.MESH_FILE__AXISYMMETRIC:
				setAxisymmetric(AXISYMMETRIC_EDEFAULT);
				return;
			case RfxPackage.MESH_FILE__FILE:
				setFile(FILE_EDEFAULT);
				return;
			case RfxPackage.MESH_FILE__UNIT:
				setUnit(UNIT_EDEFAULT);
				return;
			case RfxPackage.MESH_FILE__REGIONS:
				getRegions().clear();
				return;
			case RfxPackage.MESH_FILE__CONTACTS:
				getContacts().clear();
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
			case RfxPackage.MESH_FILE__AXISYMMETRIC:
				return axisymmetric != AXISYMMETRIC_EDEFAULT;
			case RfxPackage.MESH_FILE__FILE:
				return FILE_EDEFAULT == null ? file != null : !FILE_EDEFAULT.equals(file);
			case RfxPackage.MESH_FILE__UNIT:
				return unit != UNIT_EDEFAULT;
			case RfxPackage.MESH_FILE__REGIONS:
				return regions != null && !regions.isEmpty();
			case RfxPackage.MESH_FILE__CONTACTS:
				return contacts != null && !contacts.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eBaseStructuralFeatureID(int derivedFeatureID, Class<?> baseClass) {
		if (baseClass == Section.class) {
			switch (derivedFeatureID) {
				case RfxPackage.MESH_FILE__AXISYMMETRIC: return RfxPackage.SECTION__AXISYMMETRIC;
				default: return -1;
			}
		}
		return super.eBaseStructuralFeatureID(derivedFeatureID, baseClass);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eDerivedStructuralFeatureID(int baseFeatureID, Class<?> baseClass) {
		if (baseClass == Section.class) {
			switch (baseFeatureID) {
				case RfxPackage.SECTION__AXISYMMETRIC: return RfxPackage.MESH_FILE__AXISYMMETRIC;
				default: return -1;
			}
		}
		return super.eDerivedStructuralFeatureID(baseFeatureID, baseClass);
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
		result.append(" (axisymmetric: ");
		result.append(axisymmetric);
		result.append(", file: ");
		result.append(file);
		result.append(", unit: ");
		result.append(unit);
		result.append(')');
		return result.toString();
	}

} //MeshFileImpl
