/**
 */
package org.retroflux.model;

import org.eclipse.emf.common.util.EList;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Boundary</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The condition on one face: either a temperature, or the net inflow flux + htc·(fluidTemperature − T) + emissivity·(incidentFlux + σ·(surroundingsTemperature⁴ − T⁴)), with the terms left out that are not stated.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Boundary#getFace <em>Face</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getTemperature <em>Temperature</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getFlux <em>Flux</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getHtc <em>Htc</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getFluidTemperature <em>Fluid Temperature</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getWallLoss <em>Wall Loss</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getPressure <em>Pressure</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getVelocityX <em>Velocity X</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getVelocityY <em>Velocity Y</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getEmissivity <em>Emissivity</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getSurroundingsTemperature <em>Surroundings Temperature</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getIncidentFlux <em>Incident Flux</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getDisplacementX <em>Displacement X</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getDisplacementY <em>Displacement Y</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getTractionX <em>Traction X</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getTractionY <em>Traction Y</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getConcentration <em>Concentration</em>}</li>
 *   <li>{@link org.retroflux.model.Boundary#getReportPoints <em>Report Points</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getBoundary()
 * @generated
 */
public interface Boundary extends Named, Estimable {
	/**
	 * Returns the value of the '<em><b>Face</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The face of the geometry; by default the one with the name of this boundary.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Face</em>' attribute.
	 * @see #setFace(String)
	 * @see org.retroflux.model.RfxPackage#getBoundary_Face()
	 * @generated
	 */
	String getFace();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getFace <em>Face</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Face</em>' attribute.
	 * @see #getFace()
	 * @generated
	 */
	void setFace(String value);

	/**
	 * Returns the value of the '<em><b>Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The temperature of the face.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Temperature</em>' attribute.
	 * @see #setTemperature(Quantity)
	 * @see org.retroflux.model.RfxPackage#getBoundary_Temperature()
	 * @generated
	 */
	Quantity getTemperature();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getTemperature <em>Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Temperature</em>' attribute.
	 * @see #getTemperature()
	 * @generated
	 */
	void setTemperature(Quantity value);

	/**
	 * Returns the value of the '<em><b>Flux</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The heat flux applied to the face, positive into the body.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Flux</em>' attribute.
	 * @see #setFlux(Quantity)
	 * @see org.retroflux.model.RfxPackage#getBoundary_Flux()
	 * @generated
	 */
	Quantity getFlux();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getFlux <em>Flux</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Flux</em>' attribute.
	 * @see #getFlux()
	 * @generated
	 */
	void setFlux(Quantity value);

	/**
	 * Returns the value of the '<em><b>Htc</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The heat-transfer coefficient h between the face and the fluid.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Htc</em>' attribute.
	 * @see #setHtc(Quantity)
	 * @see org.retroflux.model.RfxPackage#getBoundary_Htc()
	 * @generated
	 */
	Quantity getHtc();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getHtc <em>Htc</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Htc</em>' attribute.
	 * @see #getHtc()
	 * @generated
	 */
	void setHtc(Quantity value);

	/**
	 * Returns the value of the '<em><b>Fluid Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The temperature of the fluid. Beside an unknown flux or temperature it gives h and the boiling curve.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fluid Temperature</em>' attribute.
	 * @see #setFluidTemperature(Quantity)
	 * @see org.retroflux.model.RfxPackage#getBoundary_FluidTemperature()
	 * @generated
	 */
	Quantity getFluidTemperature();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getFluidTemperature <em>Fluid Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fluid Temperature</em>' attribute.
	 * @see #getFluidTemperature()
	 * @generated
	 */
	void setFluidTemperature(Quantity value);

	/**
	 * Returns the value of the '<em><b>Wall Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far the real face lies behind the drawn one, measured into the body; negative for a build-up. For a steady body in two dimensions.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Wall Loss</em>' attribute.
	 * @see #setWallLoss(Quantity)
	 * @see org.retroflux.model.RfxPackage#getBoundary_WallLoss()
	 * @generated
	 */
	Quantity getWallLoss();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getWallLoss <em>Wall Loss</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wall Loss</em>' attribute.
	 * @see #getWallLoss()
	 * @generated
	 */
	void setWallLoss(Quantity value);

	/**
	 * Returns the value of the '<em><b>Pressure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The pressure outside a face that is open to a flow.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pressure</em>' attribute.
	 * @see #setPressure(Quantity)
	 * @see org.retroflux.model.RfxPackage#getBoundary_Pressure()
	 * @generated
	 */
	Quantity getPressure();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getPressure <em>Pressure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pressure</em>' attribute.
	 * @see #getPressure()
	 * @generated
	 */
	void setPressure(Quantity value);

	/**
	 * Returns the value of the '<em><b>Velocity X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The velocity along x of a flow at an inlet or a moving wall.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Velocity X</em>' attribute.
	 * @see #setVelocityX(Quantity)
	 * @see org.retroflux.model.RfxPackage#getBoundary_VelocityX()
	 * @generated
	 */
	Quantity getVelocityX();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getVelocityX <em>Velocity X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Velocity X</em>' attribute.
	 * @see #getVelocityX()
	 * @generated
	 */
	void setVelocityX(Quantity value);

	/**
	 * Returns the value of the '<em><b>Velocity Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The velocity along y of a flow at an inlet or a moving wall.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Velocity Y</em>' attribute.
	 * @see #setVelocityY(Quantity)
	 * @see org.retroflux.model.RfxPackage#getBoundary_VelocityY()
	 * @generated
	 */
	Quantity getVelocityY();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getVelocityY <em>Velocity Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Velocity Y</em>' attribute.
	 * @see #getVelocityY()
	 * @generated
	 */
	void setVelocityY(Quantity value);

	/**
	 * Returns the value of the '<em><b>Emissivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The emissivity of the face, which is also its absorptivity.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Emissivity</em>' attribute.
	 * @see #setEmissivity(Quantity)
	 * @see org.retroflux.model.RfxPackage#getBoundary_Emissivity()
	 * @generated
	 */
	Quantity getEmissivity();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getEmissivity <em>Emissivity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Emissivity</em>' attribute.
	 * @see #getEmissivity()
	 * @generated
	 */
	void setEmissivity(Quantity value);

	/**
	 * Returns the value of the '<em><b>Surroundings Temperature</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The temperature of the surroundings that the face radiates to.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Surroundings Temperature</em>' attribute.
	 * @see #setSurroundingsTemperature(Quantity)
	 * @see org.retroflux.model.RfxPackage#getBoundary_SurroundingsTemperature()
	 * @generated
	 */
	Quantity getSurroundingsTemperature();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getSurroundingsTemperature <em>Surroundings Temperature</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Surroundings Temperature</em>' attribute.
	 * @see #getSurroundingsTemperature()
	 * @generated
	 */
	void setSurroundingsTemperature(Quantity value);

	/**
	 * Returns the value of the '<em><b>Incident Flux</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The radiation that falls on the face, over and above that of the surroundings.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Incident Flux</em>' attribute.
	 * @see #setIncidentFlux(Quantity)
	 * @see org.retroflux.model.RfxPackage#getBoundary_IncidentFlux()
	 * @generated
	 */
	Quantity getIncidentFlux();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getIncidentFlux <em>Incident Flux</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Incident Flux</em>' attribute.
	 * @see #getIncidentFlux()
	 * @generated
	 */
	void setIncidentFlux(Quantity value);

	/**
	 * Returns the value of the '<em><b>Displacement X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far the face is moved along x.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Displacement X</em>' attribute.
	 * @see #setDisplacementX(Quantity)
	 * @see org.retroflux.model.RfxPackage#getBoundary_DisplacementX()
	 * @generated
	 */
	Quantity getDisplacementX();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getDisplacementX <em>Displacement X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Displacement X</em>' attribute.
	 * @see #getDisplacementX()
	 * @generated
	 */
	void setDisplacementX(Quantity value);

	/**
	 * Returns the value of the '<em><b>Displacement Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far the face is moved along y.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Displacement Y</em>' attribute.
	 * @see #setDisplacementY(Quantity)
	 * @see org.retroflux.model.RfxPackage#getBoundary_DisplacementY()
	 * @generated
	 */
	Quantity getDisplacementY();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getDisplacementY <em>Displacement Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Displacement Y</em>' attribute.
	 * @see #getDisplacementY()
	 * @generated
	 */
	void setDisplacementY(Quantity value);

	/**
	 * Returns the value of the '<em><b>Traction X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The force per area that acts on the face along x.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Traction X</em>' attribute.
	 * @see #setTractionX(Quantity)
	 * @see org.retroflux.model.RfxPackage#getBoundary_TractionX()
	 * @generated
	 */
	Quantity getTractionX();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getTractionX <em>Traction X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Traction X</em>' attribute.
	 * @see #getTractionX()
	 * @generated
	 */
	void setTractionX(Quantity value);

	/**
	 * Returns the value of the '<em><b>Traction Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The force per area that acts on the face along y.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Traction Y</em>' attribute.
	 * @see #setTractionY(Quantity)
	 * @see org.retroflux.model.RfxPackage#getBoundary_TractionY()
	 * @generated
	 */
	Quantity getTractionY();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getTractionY <em>Traction Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Traction Y</em>' attribute.
	 * @see #getTractionY()
	 * @generated
	 */
	void setTractionY(Quantity value);

	/**
	 * Returns the value of the '<em><b>Concentration</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The concentration on the face, in a case of transport. Without it, water that enters there is clean.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Concentration</em>' attribute.
	 * @see #setConcentration(Quantity)
	 * @see org.retroflux.model.RfxPackage#getBoundary_Concentration()
	 * @generated
	 */
	Quantity getConcentration();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Boundary#getConcentration <em>Concentration</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Concentration</em>' attribute.
	 * @see #getConcentration()
	 * @generated
	 */
	void setConcentration(Quantity value);

	/**
	 * Returns the value of the '<em><b>Report Points</b></em>' containment reference list.
	 * The list contents are of type {@link org.retroflux.model.ReportPoints}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where on the face of a meshed body the results are given; by default at the nodes of an unknown that varies over it, and otherwise as the mean.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Report Points</em>' containment reference list.
	 * @see org.retroflux.model.RfxPackage#getBoundary_ReportPoints()
	 * @generated
	 */
	EList<ReportPoints> getReportPoints();

} // Boundary
