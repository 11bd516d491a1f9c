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

import org.retroflux.model.Boundary;
import org.retroflux.model.Estimable;
import org.retroflux.model.Fit;
import org.retroflux.model.ReportPoints;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.Tolerance;
import org.retroflux.model.Unknown;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Boundary</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getUnknowns <em>Unknowns</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getTolerances <em>Tolerances</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getFits <em>Fits</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getFace <em>Face</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getTemperature <em>Temperature</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getFlux <em>Flux</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getHtc <em>Htc</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getFluidTemperature <em>Fluid Temperature</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getWallLoss <em>Wall Loss</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getPressure <em>Pressure</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getVelocityX <em>Velocity X</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getVelocityY <em>Velocity Y</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getEmissivity <em>Emissivity</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getSurroundingsTemperature <em>Surroundings Temperature</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getIncidentFlux <em>Incident Flux</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getDisplacementX <em>Displacement X</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getDisplacementY <em>Displacement Y</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getTractionX <em>Traction X</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getTractionY <em>Traction Y</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getConcentration <em>Concentration</em>}</li>
 *   <li>{@link org.retroflux.model.impl.BoundaryImpl#getReportPoints <em>Report Points</em>}</li>
 * </ul>
 *
 * @generated
 */
public class BoundaryImpl extends NamedImpl implements Boundary {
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
	 * The default value of the '{@link #getFace() <em>Face</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFace()
	 * @generated
	 * @ordered
	 */
	protected static final String FACE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFace() <em>Face</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFace()
	 * @generated
	 * @ordered
	 */
	protected String face = FACE_EDEFAULT;

	/**
	 * The default value of the '{@link #getTemperature() <em>Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTemperature()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity TEMPERATURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTemperature() <em>Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTemperature()
	 * @generated
	 * @ordered
	 */
	protected Quantity temperature = TEMPERATURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getFlux() <em>Flux</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlux()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity FLUX_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFlux() <em>Flux</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFlux()
	 * @generated
	 * @ordered
	 */
	protected Quantity flux = FLUX_EDEFAULT;

	/**
	 * The default value of the '{@link #getHtc() <em>Htc</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHtc()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity HTC_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getHtc() <em>Htc</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHtc()
	 * @generated
	 * @ordered
	 */
	protected Quantity htc = HTC_EDEFAULT;

	/**
	 * The default value of the '{@link #getFluidTemperature() <em>Fluid Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFluidTemperature()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity FLUID_TEMPERATURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFluidTemperature() <em>Fluid Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFluidTemperature()
	 * @generated
	 * @ordered
	 */
	protected Quantity fluidTemperature = FLUID_TEMPERATURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getWallLoss() <em>Wall Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWallLoss()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity WALL_LOSS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getWallLoss() <em>Wall Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWallLoss()
	 * @generated
	 * @ordered
	 */
	protected Quantity wallLoss = WALL_LOSS_EDEFAULT;

	/**
	 * The default value of the '{@link #getPressure() <em>Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPressure()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity PRESSURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPressure() <em>Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPressure()
	 * @generated
	 * @ordered
	 */
	protected Quantity pressure = PRESSURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getVelocityX() <em>Velocity X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVelocityX()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity VELOCITY_X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVelocityX() <em>Velocity X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVelocityX()
	 * @generated
	 * @ordered
	 */
	protected Quantity velocityX = VELOCITY_X_EDEFAULT;

	/**
	 * The default value of the '{@link #getVelocityY() <em>Velocity Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVelocityY()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity VELOCITY_Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVelocityY() <em>Velocity Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVelocityY()
	 * @generated
	 * @ordered
	 */
	protected Quantity velocityY = VELOCITY_Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getEmissivity() <em>Emissivity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEmissivity()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity EMISSIVITY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getEmissivity() <em>Emissivity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEmissivity()
	 * @generated
	 * @ordered
	 */
	protected Quantity emissivity = EMISSIVITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getSurroundingsTemperature() <em>Surroundings Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSurroundingsTemperature()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity SURROUNDINGS_TEMPERATURE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSurroundingsTemperature() <em>Surroundings Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSurroundingsTemperature()
	 * @generated
	 * @ordered
	 */
	protected Quantity surroundingsTemperature = SURROUNDINGS_TEMPERATURE_EDEFAULT;

	/**
	 * The default value of the '{@link #getIncidentFlux() <em>Incident Flux</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIncidentFlux()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity INCIDENT_FLUX_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getIncidentFlux() <em>Incident Flux</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIncidentFlux()
	 * @generated
	 * @ordered
	 */
	protected Quantity incidentFlux = INCIDENT_FLUX_EDEFAULT;

	/**
	 * The default value of the '{@link #getDisplacementX() <em>Displacement X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDisplacementX()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity DISPLACEMENT_X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDisplacementX() <em>Displacement X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDisplacementX()
	 * @generated
	 * @ordered
	 */
	protected Quantity displacementX = DISPLACEMENT_X_EDEFAULT;

	/**
	 * The default value of the '{@link #getDisplacementY() <em>Displacement Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDisplacementY()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity DISPLACEMENT_Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDisplacementY() <em>Displacement Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDisplacementY()
	 * @generated
	 * @ordered
	 */
	protected Quantity displacementY = DISPLACEMENT_Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getTractionX() <em>Traction X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTractionX()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity TRACTION_X_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTractionX() <em>Traction X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTractionX()
	 * @generated
	 * @ordered
	 */
	protected Quantity tractionX = TRACTION_X_EDEFAULT;

	/**
	 * The default value of the '{@link #getTractionY() <em>Traction Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTractionY()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity TRACTION_Y_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTractionY() <em>Traction Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTractionY()
	 * @generated
	 * @ordered
	 */
	protected Quantity tractionY = TRACTION_Y_EDEFAULT;

	/**
	 * The default value of the '{@link #getConcentration() <em>Concentration</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConcentration()
	 * @generated
	 * @ordered
	 */
	protected static final Quantity CONCENTRATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getConcentration() <em>Concentration</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConcentration()
	 * @generated
	 * @ordered
	 */
	protected Quantity concentration = CONCENTRATION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getReportPoints() <em>Report Points</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReportPoints()
	 * @generated
	 * @ordered
	 */
	protected EList<ReportPoints> reportPoints;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BoundaryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return RfxPackage.Literals.BOUNDARY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Unknown> getUnknowns() {
		if (unknowns == null) {
			unknowns = new EObjectContainmentEList<Unknown>(Unknown.class, this, RfxPackage.BOUNDARY__UNKNOWNS);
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
			tolerances = new EObjectContainmentEList<Tolerance>(Tolerance.class, this, RfxPackage.BOUNDARY__TOLERANCES);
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
			fits = new EObjectContainmentEList<Fit>(Fit.class, this, RfxPackage.BOUNDARY__FITS);
		}
		return fits;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFace() {
		return face;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFace(String newFace) {
		String oldFace = face;
		face = newFace;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__FACE, oldFace, face));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getTemperature() {
		return temperature;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTemperature(Quantity newTemperature) {
		Quantity oldTemperature = temperature;
		temperature = newTemperature;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__TEMPERATURE, oldTemperature, temperature));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getFlux() {
		return flux;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFlux(Quantity newFlux) {
		Quantity oldFlux = flux;
		flux = newFlux;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__FLUX, oldFlux, flux));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getHtc() {
		return htc;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHtc(Quantity newHtc) {
		Quantity oldHtc = htc;
		htc = newHtc;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__HTC, oldHtc, htc));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getFluidTemperature() {
		return fluidTemperature;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFluidTemperature(Quantity newFluidTemperature) {
		Quantity oldFluidTemperature = fluidTemperature;
		fluidTemperature = newFluidTemperature;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__FLUID_TEMPERATURE, oldFluidTemperature, fluidTemperature));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getWallLoss() {
		return wallLoss;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWallLoss(Quantity newWallLoss) {
		Quantity oldWallLoss = wallLoss;
		wallLoss = newWallLoss;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__WALL_LOSS, oldWallLoss, wallLoss));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getPressure() {
		return pressure;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPressure(Quantity newPressure) {
		Quantity oldPressure = pressure;
		pressure = newPressure;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__PRESSURE, oldPressure, pressure));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getVelocityX() {
		return velocityX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVelocityX(Quantity newVelocityX) {
		Quantity oldVelocityX = velocityX;
		velocityX = newVelocityX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__VELOCITY_X, oldVelocityX, velocityX));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getVelocityY() {
		return velocityY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVelocityY(Quantity newVelocityY) {
		Quantity oldVelocityY = velocityY;
		velocityY = newVelocityY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__VELOCITY_Y, oldVelocityY, velocityY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getEmissivity() {
		return emissivity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEmissivity(Quantity newEmissivity) {
		Quantity oldEmissivity = emissivity;
		emissivity = newEmissivity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__EMISSIVITY, oldEmissivity, emissivity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getSurroundingsTemperature() {
		return surroundingsTemperature;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSurroundingsTemperature(Quantity newSurroundingsTemperature) {
		Quantity oldSurroundingsTemperature = surroundingsTemperature;
		surroundingsTemperature = newSurroundingsTemperature;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__SURROUNDINGS_TEMPERATURE, oldSurroundingsTemperature, surroundingsTemperature));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getIncidentFlux() {
		return incidentFlux;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIncidentFlux(Quantity newIncidentFlux) {
		Quantity oldIncidentFlux = incidentFlux;
		incidentFlux = newIncidentFlux;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__INCIDENT_FLUX, oldIncidentFlux, incidentFlux));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getDisplacementX() {
		return displacementX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDisplacementX(Quantity newDisplacementX) {
		Quantity oldDisplacementX = displacementX;
		displacementX = newDisplacementX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__DISPLACEMENT_X, oldDisplacementX, displacementX));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getDisplacementY() {
		return displacementY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDisplacementY(Quantity newDisplacementY) {
		Quantity oldDisplacementY = displacementY;
		displacementY = newDisplacementY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__DISPLACEMENT_Y, oldDisplacementY, displacementY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getTractionX() {
		return tractionX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTractionX(Quantity newTractionX) {
		Quantity oldTractionX = tractionX;
		tractionX = newTractionX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__TRACTION_X, oldTractionX, tractionX));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getTractionY() {
		return tractionY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTractionY(Quantity newTractionY) {
		Quantity oldTractionY = tractionY;
		tractionY = newTractionY;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__TRACTION_Y, oldTractionY, tractionY));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Quantity getConcentration() {
		return concentration;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConcentration(Quantity newConcentration) {
		Quantity oldConcentration = concentration;
		concentration = newConcentration;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, RfxPackage.BOUNDARY__CONCENTRATION, oldConcentration, concentration));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ReportPoints> getReportPoints() {
		if (reportPoints == null) {
			reportPoints = new EObjectContainmentEList<ReportPoints>(ReportPoints.class, this, RfxPackage.BOUNDARY__REPORT_POINTS);
		}
		return reportPoints;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case RfxPackage.BOUNDARY__UNKNOWNS:
				return ((InternalEList<?>)getUnknowns()).basicRemove(otherEnd, msgs);
			case RfxPackage.BOUNDARY__TOLERANCES:
				return ((InternalEList<?>)getTolerances()).basicRemove(otherEnd, msgs);
			case RfxPackage.BOUNDARY__FITS:
				return ((InternalEList<?>)getFits()).basicRemove(otherEnd, msgs);
			case RfxPackage.BOUNDARY__REPORT_POINTS:
				return ((InternalEList<?>)getReportPoints()).basicRemove(otherEnd, msgs);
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
			case RfxPackage.BOUNDARY__UNKNOWNS:
				return getUnknowns();
			case RfxPackage.BOUNDARY__TOLERANCES:
				return getTolerances();
			case RfxPackage.BOUNDARY__FITS:
				return getFits();
			case RfxPackage.BOUNDARY__FACE:
				return getFace();
			case RfxPackage.BOUNDARY__TEMPERATURE:
				return getTemperature();
			case RfxPackage.BOUNDARY__FLUX:
				return getFlux();
			case RfxPackage.BOUNDARY__HTC:
				return getHtc();
			case RfxPackage.BOUNDARY__FLUID_TEMPERATURE:
				return getFluidTemperature();
			case RfxPackage.BOUNDARY__WALL_LOSS:
				return getWallLoss();
			case RfxPackage.BOUNDARY__PRESSURE:
				return getPressure();
			case RfxPackage.BOUNDARY__VELOCITY_X:
				return getVelocityX();
			case RfxPackage.BOUNDARY__VELOCITY_Y:
				return getVelocityY();
			case RfxPackage.BOUNDARY__EMISSIVITY:
				return getEmissivity();
			case RfxPackage.BOUNDARY__SURROUNDINGS_TEMPERATURE:
				return getSurroundingsTemperature();
			case RfxPackage.BOUNDARY__INCIDENT_FLUX:
				return getIncidentFlux();
			case RfxPackage.BOUNDARY__DISPLACEMENT_X:
				return getDisplacementX();
			case RfxPackage.BOUNDARY__DISPLACEMENT_Y:
				return getDisplacementY();
			case RfxPackage.BOUNDARY__TRACTION_X:
				return getTractionX();
			case RfxPackage.BOUNDARY__TRACTION_Y:
				return getTractionY();
			case RfxPackage.BOUNDARY__CONCENTRATION:
				return getConcentration();
			case RfxPackage.BOUNDARY__REPORT_POINTS:
				return getReportPoints();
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
			case RfxPackage.BOUNDARY__UNKNOWNS:
				getUnknowns().clear();
				getUnknowns().addAll((Collection<? extends Unknown>)newValue);
				return;
			case RfxPackage.BOUNDARY__TOLERANCES:
				getTolerances().clear();
				getTolerances().addAll((Collection<? extends Tolerance>)newValue);
				return;
			case RfxPackage.BOUNDARY__FITS:
				getFits().clear();
				getFits().addAll((Collection<? extends Fit>)newValue);
				return;
			case RfxPackage.BOUNDARY__FACE:
				setFace((String)newValue);
				return;
			case RfxPackage.BOUNDARY__TEMPERATURE:
				setTemperature((Quantity)newValue);
				return;
			case RfxPackage.BOUNDARY__FLUX:
				setFlux((Quantity)newValue);
				return;
			case RfxPackage.BOUNDARY__HTC:
				setHtc((Quantity)newValue);
				return;
			case RfxPackage.BOUNDARY__FLUID_TEMPERATURE:
				setFluidTemperature((Quantity)newValue);
				return;
			case RfxPackage.BOUNDARY__WALL_LOSS:
				setWallLoss((Quantity)newValue);
				return;
			case RfxPackage.BOUNDARY__PRESSURE:
				setPressure((Quantity)newValue);
				return;
			case RfxPackage.BOUNDARY__VELOCITY_X:
				setVelocityX((Quantity)newValue);
				return;
			case RfxPackage.BOUNDARY__VELOCITY_Y:
				setVelocityY((Quantity)newValue);
				return;
			case RfxPackage.BOUNDARY__EMISSIVITY:
				setEmissivity((Quantity)newValue);
				return;
			case RfxPackage.BOUNDARY__SURROUNDINGS_TEMPERATURE:
				setSurroundingsTemperature((Quantity)newValue);
				return;
			case RfxPackage.BOUNDARY__INCIDENT_FLUX:
				setIncidentFlux((Quantity)newValue);
				return;
			case RfxPackage.BOUNDARY__DISPLACEMENT_X:
				setDisplacementX((Quantity)newValue);
				return;
			case RfxPackage.BOUNDARY__DISPLACEMENT_Y:
				setDisplacementY((Quantity)newValue);
				return;
			case RfxPackage.BOUNDARY__TRACTION_X:
				setTractionX((Quantity)newValue);
				return;
			case RfxPackage.BOUNDARY__TRACTION_Y:
				setTractionY((Quantity)newValue);
				return;
			case RfxPackage.BOUNDARY__CONCENTRATION:
				setConcentration((Quantity)newValue);
				return;
			case RfxPackage.BOUNDARY__REPORT_POINTS:
				getReportPoints().clear();
				getReportPoints().addAll((Collection<? extends ReportPoints>)newValue);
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
			case RfxPackage.BOUNDARY__UNKNOWNS:
				getUnknowns().clear();
				return;
			case RfxPackage.BOUNDARY__TOLERANCES:
				getTolerances().clear();
				return;
			case RfxPackage.BOUNDARY__FITS:
				getFits().clear();
				return;
			case RfxPackage.BOUNDARY__FACE:
				setFace(FACE_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__TEMPERATURE:
				setTemperature(TEMPERATURE_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__FLUX:
				setFlux(FLUX_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__HTC:
				setHtc(HTC_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__FLUID_TEMPERATURE:
				setFluidTemperature(FLUID_TEMPERATURE_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__WALL_LOSS:
				setWallLoss(WALL_LOSS_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__PRESSURE:
				setPressure(PRESSURE_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__VELOCITY_X:
				setVelocityX(VELOCITY_X_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__VELOCITY_Y:
				setVelocityY(VELOCITY_Y_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__EMISSIVITY:
				setEmissivity(EMISSIVITY_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__SURROUNDINGS_TEMPERATURE:
				setSurroundingsTemperature(SURROUNDINGS_TEMPERATURE_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__INCIDENT_FLUX:
				setIncidentFlux(INCIDENT_FLUX_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__DISPLACEMENT_X:
				setDisplacementX(DISPLACEMENT_X_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__DISPLACEMENT_Y:
				setDisplacementY(DISPLACEMENT_Y_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__TRACTION_X:
				setTractionX(TRACTION_X_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__TRACTION_Y:
				setTractionY(TRACTION_Y_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__CONCENTRATION:
				setConcentration(CONCENTRATION_EDEFAULT);
				return;
			case RfxPackage.BOUNDARY__REPORT_POINTS:
				getReportPoints().clear();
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
			case RfxPackage.BOUNDARY__UNKNOWNS:
				return unknowns != null && !unknowns.isEmpty();
			case RfxPackage.BOUNDARY__TOLERANCES:
				return tolerances != null && !tolerances.isEmpty();
			case RfxPackage.BOUNDARY__FITS:
				return fits != null && !fits.isEmpty();
			case RfxPackage.BOUNDARY__FACE:
				return FACE_EDEFAULT == null ? face != null : !FACE_EDEFAULT.equals(face);
			case RfxPackage.BOUNDARY__TEMPERATURE:
				return TEMPERATURE_EDEFAULT == null ? temperature != null : !TEMPERATURE_EDEFAULT.equals(temperature);
			case RfxPackage.BOUNDARY__FLUX:
				return FLUX_EDEFAULT == null ? flux != null : !FLUX_EDEFAULT.equals(flux);
			case RfxPackage.BOUNDARY__HTC:
				return HTC_EDEFAULT == null ? htc != null : !HTC_EDEFAULT.equals(htc);
			case RfxPackage.BOUNDARY__FLUID_TEMPERATURE:
				return FLUID_TEMPERATURE_EDEFAULT == null ? fluidTemperature != null : !FLUID_TEMPERATURE_EDEFAULT.equals(fluidTemperature);
			case RfxPackage.BOUNDARY__WALL_LOSS:
				return WALL_LOSS_EDEFAULT == null ? wallLoss != null : !WALL_LOSS_EDEFAULT.equals(wallLoss);
			case RfxPackage.BOUNDARY__PRESSURE:
				return PRESSURE_EDEFAULT == null ? pressure != null : !PRESSURE_EDEFAULT.equals(pressure);
			case RfxPackage.BOUNDARY__VELOCITY_X:
				return VELOCITY_X_EDEFAULT == null ? velocityX != null : !VELOCITY_X_EDEFAULT.equals(velocityX);
			case RfxPackage.BOUNDARY__VELOCITY_Y:
				return VELOCITY_Y_EDEFAULT == null ? velocityY != null : !VELOCITY_Y_EDEFAULT.equals(velocityY);
			case RfxPackage.BOUNDARY__EMISSIVITY:
				return EMISSIVITY_EDEFAULT == null ? emissivity != null : !EMISSIVITY_EDEFAULT.equals(emissivity);
			case RfxPackage.BOUNDARY__SURROUNDINGS_TEMPERATURE:
				return SURROUNDINGS_TEMPERATURE_EDEFAULT == null ? surroundingsTemperature != null : !SURROUNDINGS_TEMPERATURE_EDEFAULT.equals(surroundingsTemperature);
			case RfxPackage.BOUNDARY__INCIDENT_FLUX:
				return INCIDENT_FLUX_EDEFAULT == null ? incidentFlux != null : !INCIDENT_FLUX_EDEFAULT.equals(incidentFlux);
			case RfxPackage.BOUNDARY__DISPLACEMENT_X:
				return DISPLACEMENT_X_EDEFAULT == null ? displacementX != null : !DISPLACEMENT_X_EDEFAULT.equals(displacementX);
			case RfxPackage.BOUNDARY__DISPLACEMENT_Y:
				return DISPLACEMENT_Y_EDEFAULT == null ? displacementY != null : !DISPLACEMENT_Y_EDEFAULT.equals(displacementY);
			case RfxPackage.BOUNDARY__TRACTION_X:
				return TRACTION_X_EDEFAULT == null ? tractionX != null : !TRACTION_X_EDEFAULT.equals(tractionX);
			case RfxPackage.BOUNDARY__TRACTION_Y:
				return TRACTION_Y_EDEFAULT == null ? tractionY != null : !TRACTION_Y_EDEFAULT.equals(tractionY);
			case RfxPackage.BOUNDARY__CONCENTRATION:
				return CONCENTRATION_EDEFAULT == null ? concentration != null : !CONCENTRATION_EDEFAULT.equals(concentration);
			case RfxPackage.BOUNDARY__REPORT_POINTS:
				return reportPoints != null && !reportPoints.isEmpty();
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
				case RfxPackage.BOUNDARY__UNKNOWNS: return RfxPackage.ESTIMABLE__UNKNOWNS;
				case RfxPackage.BOUNDARY__TOLERANCES: return RfxPackage.ESTIMABLE__TOLERANCES;
				case RfxPackage.BOUNDARY__FITS: return RfxPackage.ESTIMABLE__FITS;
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
				case RfxPackage.ESTIMABLE__UNKNOWNS: return RfxPackage.BOUNDARY__UNKNOWNS;
				case RfxPackage.ESTIMABLE__TOLERANCES: return RfxPackage.BOUNDARY__TOLERANCES;
				case RfxPackage.ESTIMABLE__FITS: return RfxPackage.BOUNDARY__FITS;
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
		result.append(" (face: ");
		result.append(face);
		result.append(", temperature: ");
		result.append(temperature);
		result.append(", flux: ");
		result.append(flux);
		result.append(", htc: ");
		result.append(htc);
		result.append(", fluidTemperature: ");
		result.append(fluidTemperature);
		result.append(", wallLoss: ");
		result.append(wallLoss);
		result.append(", pressure: ");
		result.append(pressure);
		result.append(", velocityX: ");
		result.append(velocityX);
		result.append(", velocityY: ");
		result.append(velocityY);
		result.append(", emissivity: ");
		result.append(emissivity);
		result.append(", surroundingsTemperature: ");
		result.append(surroundingsTemperature);
		result.append(", incidentFlux: ");
		result.append(incidentFlux);
		result.append(", displacementX: ");
		result.append(displacementX);
		result.append(", displacementY: ");
		result.append(displacementY);
		result.append(", tractionX: ");
		result.append(tractionX);
		result.append(", tractionY: ");
		result.append(tractionY);
		result.append(", concentration: ");
		result.append(concentration);
		result.append(')');
		return result.toString();
	}

} //BoundaryImpl
