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

import org.retroflux.model.Estimable;
import org.retroflux.model.Fit;
import org.retroflux.model.Material;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Tolerance;
import org.retroflux.model.Unknown;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Material</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.MaterialImpl#getUnknowns <em>Unknowns</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MaterialImpl#getTolerances <em>Tolerances</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MaterialImpl#getFits <em>Fits</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MaterialImpl#getConductivity <em>Conductivity</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MaterialImpl#getYoungsModulus <em>Youngs Modulus</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MaterialImpl#getPoissonRatio <em>Poisson Ratio</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MaterialImpl#getDensity <em>Density</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MaterialImpl#getSpecificHeat <em>Specific Heat</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MaterialImpl#getViscosity <em>Viscosity</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MaterialImpl#getPermeability <em>Permeability</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MaterialImpl#getConductivityY <em>Conductivity Y</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MaterialImpl#getConductivityZ <em>Conductivity Z</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MaterialImpl#getReference <em>Reference</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MaterialImpl#getMeltingPoint <em>Melting Point</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MaterialImpl#getLatentHeat <em>Latent Heat</em>}</li>
 *   <li>{@link org.retroflux.model.impl.MaterialImpl#getLiquid <em>Liquid</em>}</li>
 * </ul>
 *
 * @generated
 */
public class MaterialImpl extends NamedImpl implements Material {
	/**
	 * The cached value of the '{@link #getUnknowns() <em>Unknowns</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getUnknowns()
	 * @generated
	 * @ordered
	 */
	protected EList<Unknown> unknowns;

	/**
	 * The cached value of the '{@link #getTolerances() <em>Tolerances</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTolerances()
	 * @generated
	 * @ordered
	 */
	protected EList<Tolerance> tolerances;

	/**
	 * The cached value of the '{@link #getFits() <em>Fits</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFits()
	 * @generated
	 * @ordered
	 */
	protected EList<Fit> fits;

	/**
	 * The default value of the '{@link #getConductivity() <em>Conductivity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConductivity()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity CONDUCTIVITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getConductivity() <em>Conductivity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConductivity()
	 * @generated
	 * @ordered
	 */
	protected Quantity conductivity = CONDUCTIVITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getYoungsModulus() <em>Youngs Modulus</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getYoungsModulus()
	 * @generated
	 * @ordered
	 */
	protected static final Double YOUNGS_MODULUS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getYoungsModulus() <em>Youngs Modulus</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getYoungsModulus()
	 * @generated
	 * @ordered
	 */
	protected Double youngsModulus = YOUNGS_MODULUS_EDEFAULT;

	/**
	 * The default value of the '{@link #getPoissonRatio() <em>Poisson Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPoissonRatio()
	 * @generated
	 * @ordered
	 */
	protected static final Double POISSON_RATIO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPoissonRatio() <em>Poisson Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPoissonRatio()
	 * @generated
	 * @ordered
	 */
	protected Double poissonRatio = POISSON_RATIO_EDEFAULT;

	/**
	 * The default value of the '{@link #getDensity() <em>Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDensity()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity DENSITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDensity() <em>Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDensity()
	 * @generated
	 * @ordered
	 */
	protected Quantity density = DENSITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getSpecificHeat() <em>Specific Heat</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpecificHeat()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity SPECIFIC_HEAT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSpecificHeat() <em>Specific Heat</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpecificHeat()
	 * @generated
	 * @ordered
	 */
	protected Quantity specificHeat = SPECIFIC_HEAT_EDEFAULT;

	/**
	 * The default value of the '{@link #getViscosity() <em>Viscosity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getViscosity()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity VISCOSITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getViscosity() <em>Viscosity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getViscosity()
	 * @generated
	 * @ordered
	 */
	protected Quantity viscosity = VISCOSITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getPermeability() <em>Permeability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPermeability()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity PERMEABILITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPermeability() <em>Permeability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPermeability()
	 * @generated
	 * @ordered
	 */
	protected Quantity permeability = PERMEABILITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getConductivityY() <em>Conductivity Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConductivityY()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity CONDUCTIVITY_Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getConductivityY() <em>Conductivity Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConductivityY()
	 * @generated
	 * @ordered
	 */
	protected Quantity conductivityY = CONDUCTIVITY_Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getConductivityZ() <em>Conductivity Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConductivityZ()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity CONDUCTIVITY_Z_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getConductivityZ() <em>Conductivity Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConductivityZ()
	 * @generated
	 * @ordered
	 */
	protected Quantity conductivityZ = CONDUCTIVITY_Z_EDEFAULT;

	/**
	 * The default value of the '{@link #getReference() <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReference()
	 * @generated
	 * @ordered
	 */
	protected static final String REFERENCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getReference() <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReference()
	 * @generated
	 * @ordered
	 */
	protected String reference = REFERENCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getMeltingPoint() <em>Melting Point</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeltingPoint()
	 * @generated
	 * @ordered
	 */
	protected static final Double MELTING_POINT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMeltingPoint() <em>Melting Point</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeltingPoint()
	 * @generated
	 * @ordered
	 */
	protected Double meltingPoint = MELTING_POINT_EDEFAULT;

	/**
	 * The default value of the '{@link #getLatentHeat() <em>Latent Heat</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLatentHeat()
	 * @generated
	 * @ordered
	 */
	protected static final Double LATENT_HEAT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLatentHeat() <em>Latent Heat</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLatentHeat()
	 * @generated
	 * @ordered
	 */
	protected Double latentHeat = LATENT_HEAT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getLiquid() <em>Liquid</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLiquid()
	 * @generated
	 * @ordered
	 */
	protected Material liquid;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MaterialImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.MATERIAL;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Unknown> getUnknowns() {
		if (unknowns == null) {
			unknowns = new EObjectContainmentEList<Unknown>(Unknown.class, this, RfxPackage.MATERIAL__UNKNOWNS);
		}
		return unknowns;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Tolerance> getTolerances() {
		if (tolerances == null) {
			tolerances = new EObjectContainmentEList<Tolerance>(Tolerance.class, this, RfxPackage.MATERIAL__TOLERANCES);
		}
		return tolerances;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Fit> getFits() {
		if (fits == null) {
			fits = new EObjectContainmentEList<Fit>(Fit.class, this, RfxPackage.MATERIAL__FITS);
		}
		return fits;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getConductivity() {
		return conductivity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConductivity(Quantity newConductivity) {
		Quantity oldConductivity = conductivity;
		conductivity = newConductivity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MATERIAL__CONDUCTIVITY, oldConductivity, conductivity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getYoungsModulus() {
		return youngsModulus;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setYoungsModulus(Double newYoungsModulus) {
		Double oldYoungsModulus = youngsModulus;
		youngsModulus = newYoungsModulus;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MATERIAL__YOUNGS_MODULUS, oldYoungsModulus, youngsModulus));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getPoissonRatio() {
		return poissonRatio;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPoissonRatio(Double newPoissonRatio) {
		Double oldPoissonRatio = poissonRatio;
		poissonRatio = newPoissonRatio;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MATERIAL__POISSON_RATIO, oldPoissonRatio, poissonRatio));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getDensity() {
		return density;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDensity(Quantity newDensity) {
		Quantity oldDensity = density;
		density = newDensity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MATERIAL__DENSITY, oldDensity, density));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getSpecificHeat() {
		return specificHeat;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSpecificHeat(Quantity newSpecificHeat) {
		Quantity oldSpecificHeat = specificHeat;
		specificHeat = newSpecificHeat;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MATERIAL__SPECIFIC_HEAT, oldSpecificHeat, specificHeat));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getViscosity() {
		return viscosity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setViscosity(Quantity newViscosity) {
		Quantity oldViscosity = viscosity;
		viscosity = newViscosity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MATERIAL__VISCOSITY, oldViscosity, viscosity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getPermeability() {
		return permeability;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPermeability(Quantity newPermeability) {
		Quantity oldPermeability = permeability;
		permeability = newPermeability;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MATERIAL__PERMEABILITY, oldPermeability, permeability));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getConductivityY() {
		return conductivityY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConductivityY(Quantity newConductivityY) {
		Quantity oldConductivityY = conductivityY;
		conductivityY = newConductivityY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MATERIAL__CONDUCTIVITY_Y, oldConductivityY, conductivityY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getConductivityZ() {
		return conductivityZ;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConductivityZ(Quantity newConductivityZ) {
		Quantity oldConductivityZ = conductivityZ;
		conductivityZ = newConductivityZ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MATERIAL__CONDUCTIVITY_Z, oldConductivityZ, conductivityZ));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getReference() {
		return reference;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReference(String newReference) {
		String oldReference = reference;
		reference = newReference;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MATERIAL__REFERENCE, oldReference, reference));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getMeltingPoint() {
		return meltingPoint;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMeltingPoint(Double newMeltingPoint) {
		Double oldMeltingPoint = meltingPoint;
		meltingPoint = newMeltingPoint;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MATERIAL__MELTING_POINT, oldMeltingPoint, meltingPoint));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Double getLatentHeat() {
		return latentHeat;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLatentHeat(Double newLatentHeat) {
		Double oldLatentHeat = latentHeat;
		latentHeat = newLatentHeat;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MATERIAL__LATENT_HEAT, oldLatentHeat, latentHeat));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Material getLiquid() {
		return liquid;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLiquid(Material newLiquid) {
		Material oldLiquid = liquid;
		liquid = newLiquid;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.MATERIAL__LIQUID, oldLiquid, liquid));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RfxPackage.MATERIAL__UNKNOWNS:
				return ((InternalEList<?>)getUnknowns()).basicRemove(otherEnd, msgs);
			case RfxPackage.MATERIAL__TOLERANCES:
				return ((InternalEList<?>)getTolerances()).basicRemove(otherEnd, msgs);
			case RfxPackage.MATERIAL__FITS:
				return ((InternalEList<?>)getFits()).basicRemove(otherEnd, msgs);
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
			case RfxPackage.MATERIAL__UNKNOWNS:
				return getUnknowns();
			case RfxPackage.MATERIAL__TOLERANCES:
				return getTolerances();
			case RfxPackage.MATERIAL__FITS:
				return getFits();
			case RfxPackage.MATERIAL__CONDUCTIVITY:
				return getConductivity();
			case RfxPackage.MATERIAL__YOUNGS_MODULUS:
				return getYoungsModulus();
			case RfxPackage.MATERIAL__POISSON_RATIO:
				return getPoissonRatio();
			case RfxPackage.MATERIAL__DENSITY:
				return getDensity();
			case RfxPackage.MATERIAL__SPECIFIC_HEAT:
				return getSpecificHeat();
			case RfxPackage.MATERIAL__VISCOSITY:
				return getViscosity();
			case RfxPackage.MATERIAL__PERMEABILITY:
				return getPermeability();
			case RfxPackage.MATERIAL__CONDUCTIVITY_Y:
				return getConductivityY();
			case RfxPackage.MATERIAL__CONDUCTIVITY_Z:
				return getConductivityZ();
			case RfxPackage.MATERIAL__REFERENCE:
				return getReference();
			case RfxPackage.MATERIAL__MELTING_POINT:
				return getMeltingPoint();
			case RfxPackage.MATERIAL__LATENT_HEAT:
				return getLatentHeat();
			case RfxPackage.MATERIAL__LIQUID:
				return getLiquid();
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
			case RfxPackage.MATERIAL__UNKNOWNS:
				getUnknowns().clear();
				getUnknowns().addAll((Collection<? extends Unknown>)newValue);
				return;
			case RfxPackage.MATERIAL__TOLERANCES:
				getTolerances().clear();
				getTolerances().addAll((Collection<? extends Tolerance>)newValue);
				return;
			case RfxPackage.MATERIAL__FITS:
				getFits().clear();
				getFits().addAll((Collection<? extends Fit>)newValue);
				return;
			case RfxPackage.MATERIAL__CONDUCTIVITY:
				setConductivity((Quantity)newValue);
				return;
			case RfxPackage.MATERIAL__YOUNGS_MODULUS:
				setYoungsModulus((Double)newValue);
				return;
			case RfxPackage.MATERIAL__POISSON_RATIO:
				setPoissonRatio((Double)newValue);
				return;
			case RfxPackage.MATERIAL__DENSITY:
				setDensity((Quantity)newValue);
				return;
			case RfxPackage.MATERIAL__SPECIFIC_HEAT:
				setSpecificHeat((Quantity)newValue);
				return;
			case RfxPackage.MATERIAL__VISCOSITY:
				setViscosity((Quantity)newValue);
				return;
			case RfxPackage.MATERIAL__PERMEABILITY:
				setPermeability((Quantity)newValue);
				return;
			case RfxPackage.MATERIAL__CONDUCTIVITY_Y:
				setConductivityY((Quantity)newValue);
				return;
			case RfxPackage.MATERIAL__CONDUCTIVITY_Z:
				setConductivityZ((Quantity)newValue);
				return;
			case RfxPackage.MATERIAL__REFERENCE:
				setReference((String)newValue);
				return;
			case RfxPackage.MATERIAL__MELTING_POINT:
				setMeltingPoint((Double)newValue);
				return;
			case RfxPackage.MATERIAL__LATENT_HEAT:
				setLatentHeat((Double)newValue);
				return;
			case RfxPackage.MATERIAL__LIQUID:
				setLiquid((Material)newValue);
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
			case RfxPackage.MATERIAL__UNKNOWNS:
				getUnknowns().clear();
				return;
			case RfxPackage.MATERIAL__TOLERANCES:
				getTolerances().clear();
				return;
			case RfxPackage.MATERIAL__FITS:
				getFits().clear();
				return;
			case RfxPackage.MATERIAL__CONDUCTIVITY:
				setConductivity(CONDUCTIVITY_EDEFAULT);
				return;
			case RfxPackage.MATERIAL__YOUNGS_MODULUS:
				setYoungsModulus(YOUNGS_MODULUS_EDEFAULT);
				return;
			case RfxPackage.MATERIAL__POISSON_RATIO:
				setPoissonRatio(POISSON_RATIO_EDEFAULT);
				return;
			case RfxPackage.MATERIAL__DENSITY:
				setDensity(DENSITY_EDEFAULT);
				return;
			case RfxPackage.MATERIAL__SPECIFIC_HEAT:
				setSpecificHeat(SPECIFIC_HEAT_EDEFAULT);
				return;
			case RfxPackage.MATERIAL__VISCOSITY:
				setViscosity(VISCOSITY_EDEFAULT);
				return;
			case RfxPackage.MATERIAL__PERMEABILITY:
				setPermeability(PERMEABILITY_EDEFAULT);
				return;
			case RfxPackage.MATERIAL__CONDUCTIVITY_Y:
				setConductivityY(CONDUCTIVITY_Y_EDEFAULT);
				return;
			case RfxPackage.MATERIAL__CONDUCTIVITY_Z:
				setConductivityZ(CONDUCTIVITY_Z_EDEFAULT);
				return;
			case RfxPackage.MATERIAL__REFERENCE:
				setReference(REFERENCE_EDEFAULT);
				return;
			case RfxPackage.MATERIAL__MELTING_POINT:
				setMeltingPoint(MELTING_POINT_EDEFAULT);
				return;
			case RfxPackage.MATERIAL__LATENT_HEAT:
				setLatentHeat(LATENT_HEAT_EDEFAULT);
				return;
			case RfxPackage.MATERIAL__LIQUID:
				setLiquid((Material)null);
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
			case RfxPackage.MATERIAL__UNKNOWNS:
				return unknowns != null && !unknowns.isEmpty();
			case RfxPackage.MATERIAL__TOLERANCES:
				return tolerances != null && !tolerances.isEmpty();
			case RfxPackage.MATERIAL__FITS:
				return fits != null && !fits.isEmpty();
			case RfxPackage.MATERIAL__CONDUCTIVITY:
				return CONDUCTIVITY_EDEFAULT == null ? conductivity != null : !CONDUCTIVITY_EDEFAULT.equals(conductivity);
			case RfxPackage.MATERIAL__YOUNGS_MODULUS:
				return YOUNGS_MODULUS_EDEFAULT == null ? youngsModulus != null : !YOUNGS_MODULUS_EDEFAULT.equals(youngsModulus);
			case RfxPackage.MATERIAL__POISSON_RATIO:
				return POISSON_RATIO_EDEFAULT == null ? poissonRatio != null : !POISSON_RATIO_EDEFAULT.equals(poissonRatio);
			case RfxPackage.MATERIAL__DENSITY:
				return DENSITY_EDEFAULT == null ? density != null : !DENSITY_EDEFAULT.equals(density);
			case RfxPackage.MATERIAL__SPECIFIC_HEAT:
				return SPECIFIC_HEAT_EDEFAULT == null ? specificHeat != null : !SPECIFIC_HEAT_EDEFAULT.equals(specificHeat);
			case RfxPackage.MATERIAL__VISCOSITY:
				return VISCOSITY_EDEFAULT == null ? viscosity != null : !VISCOSITY_EDEFAULT.equals(viscosity);
			case RfxPackage.MATERIAL__PERMEABILITY:
				return PERMEABILITY_EDEFAULT == null ? permeability != null : !PERMEABILITY_EDEFAULT.equals(permeability);
			case RfxPackage.MATERIAL__CONDUCTIVITY_Y:
				return CONDUCTIVITY_Y_EDEFAULT == null ? conductivityY != null : !CONDUCTIVITY_Y_EDEFAULT.equals(conductivityY);
			case RfxPackage.MATERIAL__CONDUCTIVITY_Z:
				return CONDUCTIVITY_Z_EDEFAULT == null ? conductivityZ != null : !CONDUCTIVITY_Z_EDEFAULT.equals(conductivityZ);
			case RfxPackage.MATERIAL__REFERENCE:
				return REFERENCE_EDEFAULT == null ? reference != null : !REFERENCE_EDEFAULT.equals(reference);
			case RfxPackage.MATERIAL__MELTING_POINT:
				return MELTING_POINT_EDEFAULT == null ? meltingPoint != null : !MELTING_POINT_EDEFAULT.equals(meltingPoint);
			case RfxPackage.MATERIAL__LATENT_HEAT:
				return LATENT_HEAT_EDEFAULT == null ? latentHeat != null : !LATENT_HEAT_EDEFAULT.equals(latentHeat);
			case RfxPackage.MATERIAL__LIQUID:
				return liquid != null;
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
		if (baseClass == Estimable.class) {
			switch (derivedFeatureID) {
				case RfxPackage.MATERIAL__UNKNOWNS: return RfxPackage.ESTIMABLE__UNKNOWNS;
				case RfxPackage.MATERIAL__TOLERANCES: return RfxPackage.ESTIMABLE__TOLERANCES;
				case RfxPackage.MATERIAL__FITS: return RfxPackage.ESTIMABLE__FITS;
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
		if (baseClass == Estimable.class) {
			switch (baseFeatureID) {
				case RfxPackage.ESTIMABLE__UNKNOWNS: return RfxPackage.MATERIAL__UNKNOWNS;
				case RfxPackage.ESTIMABLE__TOLERANCES: return RfxPackage.MATERIAL__TOLERANCES;
				case RfxPackage.ESTIMABLE__FITS: return RfxPackage.MATERIAL__FITS;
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
		result.append(" (conductivity: ");
		result.append(conductivity);
		result.append(", youngsModulus: ");
		result.append(youngsModulus);
		result.append(", poissonRatio: ");
		result.append(poissonRatio);
		result.append(", density: ");
		result.append(density);
		result.append(", specificHeat: ");
		result.append(specificHeat);
		result.append(", viscosity: ");
		result.append(viscosity);
		result.append(", permeability: ");
		result.append(permeability);
		result.append(", conductivityY: ");
		result.append(conductivityY);
		result.append(", conductivityZ: ");
		result.append(conductivityZ);
		result.append(", reference: ");
		result.append(reference);
		result.append(", meltingPoint: ");
		result.append(meltingPoint);
		result.append(", latentHeat: ");
		result.append(latentHeat);
		result.append(')');
		return result.toString();
	}

} //MaterialImpl
