/**
 */
package org.retroflux.model;

import org.retroflux.model.quantity.Quantity;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Material</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A solid and its thermal properties.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.retroflux.model.Material#getConductivity <em>Conductivity</em>}</li>
 *   <li>{@link org.retroflux.model.Material#getYoungsModulus <em>Youngs Modulus</em>}</li>
 *   <li>{@link org.retroflux.model.Material#getPoissonRatio <em>Poisson Ratio</em>}</li>
 *   <li>{@link org.retroflux.model.Material#getDensity <em>Density</em>}</li>
 *   <li>{@link org.retroflux.model.Material#getSpecificHeat <em>Specific Heat</em>}</li>
 *   <li>{@link org.retroflux.model.Material#getViscosity <em>Viscosity</em>}</li>
 *   <li>{@link org.retroflux.model.Material#getPermeability <em>Permeability</em>}</li>
 *   <li>{@link org.retroflux.model.Material#getConductivityY <em>Conductivity Y</em>}</li>
 *   <li>{@link org.retroflux.model.Material#getConductivityZ <em>Conductivity Z</em>}</li>
 *   <li>{@link org.retroflux.model.Material#getReference <em>Reference</em>}</li>
 *   <li>{@link org.retroflux.model.Material#getMeltingPoint <em>Melting Point</em>}</li>
 *   <li>{@link org.retroflux.model.Material#getLatentHeat <em>Latent Heat</em>}</li>
 *   <li>{@link org.retroflux.model.Material#getLiquid <em>Liquid</em>}</li>
 * </ul>
 *
 * @see org.retroflux.model.RfxPackage#getMaterial()
 * @generated
 */
public interface Material extends Named, Estimable {
	/**
	 * Returns the value of the '<em><b>Conductivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The thermal conductivity k.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Conductivity</em>' attribute.
	 * @see #setConductivity(Quantity)
	 * @see org.retroflux.model.RfxPackage#getMaterial_Conductivity()
	 * @generated
	 */
	Quantity getConductivity();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Material#getConductivity <em>Conductivity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Conductivity</em>' attribute.
	 * @see #getConductivity()
	 * @generated
	 */
	void setConductivity(Quantity value);

	/**
	 * Returns the value of the '<em><b>Youngs Modulus</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The modulus of elasticity E.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Youngs Modulus</em>' attribute.
	 * @see #setYoungsModulus(Double)
	 * @see org.retroflux.model.RfxPackage#getMaterial_YoungsModulus()
	 * @generated
	 */
	Double getYoungsModulus();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Material#getYoungsModulus <em>Youngs Modulus</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Youngs Modulus</em>' attribute.
	 * @see #getYoungsModulus()
	 * @generated
	 */
	void setYoungsModulus(Double value);

	/**
	 * Returns the value of the '<em><b>Poisson Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The ratio ν of lateral contraction to strain, below 0.5.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Poisson Ratio</em>' attribute.
	 * @see #setPoissonRatio(Double)
	 * @see org.retroflux.model.RfxPackage#getMaterial_PoissonRatio()
	 * @generated
	 */
	Double getPoissonRatio();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Material#getPoissonRatio <em>Poisson Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Poisson Ratio</em>' attribute.
	 * @see #getPoissonRatio()
	 * @generated
	 */
	void setPoissonRatio(Double value);

	/**
	 * Returns the value of the '<em><b>Density</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The density ρ. A steady study does not need it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Density</em>' attribute.
	 * @see #setDensity(Quantity)
	 * @see org.retroflux.model.RfxPackage#getMaterial_Density()
	 * @generated
	 */
	Quantity getDensity();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Material#getDensity <em>Density</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Density</em>' attribute.
	 * @see #getDensity()
	 * @generated
	 */
	void setDensity(Quantity value);

	/**
	 * Returns the value of the '<em><b>Specific Heat</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The specific heat capacity c. A steady study does not need it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Specific Heat</em>' attribute.
	 * @see #setSpecificHeat(Quantity)
	 * @see org.retroflux.model.RfxPackage#getMaterial_SpecificHeat()
	 * @generated
	 */
	Quantity getSpecificHeat();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Material#getSpecificHeat <em>Specific Heat</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Specific Heat</em>' attribute.
	 * @see #getSpecificHeat()
	 * @generated
	 */
	void setSpecificHeat(Quantity value);

	/**
	 * Returns the value of the '<em><b>Viscosity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The dynamic viscosity of the fluid that flows here.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Viscosity</em>' attribute.
	 * @see #setViscosity(Quantity)
	 * @see org.retroflux.model.RfxPackage#getMaterial_Viscosity()
	 * @generated
	 */
	Quantity getViscosity();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Material#getViscosity <em>Viscosity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Viscosity</em>' attribute.
	 * @see #getViscosity()
	 * @generated
	 */
	void setViscosity(Quantity value);

	/**
	 * Returns the value of the '<em><b>Permeability</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The permeability of a porous bed. Without it, the fluid flows freely.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Permeability</em>' attribute.
	 * @see #setPermeability(Quantity)
	 * @see org.retroflux.model.RfxPackage#getMaterial_Permeability()
	 * @generated
	 */
	Quantity getPermeability();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Material#getPermeability <em>Permeability</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Permeability</em>' attribute.
	 * @see #getPermeability()
	 * @generated
	 */
	void setPermeability(Quantity value);

	/**
	 * Returns the value of the '<em><b>Conductivity Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The conductivity along y in a meshed body, where it differs from that along x.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Conductivity Y</em>' attribute.
	 * @see #setConductivityY(Quantity)
	 * @see org.retroflux.model.RfxPackage#getMaterial_ConductivityY()
	 * @generated
	 */
	Quantity getConductivityY();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Material#getConductivityY <em>Conductivity Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Conductivity Y</em>' attribute.
	 * @see #getConductivityY()
	 * @generated
	 */
	void setConductivityY(Quantity value);

	/**
	 * Returns the value of the '<em><b>Conductivity Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The conductivity along z in a meshed body, where it differs from that along x.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Conductivity Z</em>' attribute.
	 * @see #setConductivityZ(Quantity)
	 * @see org.retroflux.model.RfxPackage#getMaterial_ConductivityZ()
	 * @generated
	 */
	Quantity getConductivityZ();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Material#getConductivityZ <em>Conductivity Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Conductivity Z</em>' attribute.
	 * @see #getConductivityZ()
	 * @generated
	 */
	void setConductivityZ(Quantity value);

	/**
	 * Returns the value of the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Where the values come from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reference</em>' attribute.
	 * @see #setReference(String)
	 * @see org.retroflux.model.RfxPackage#getMaterial_Reference()
	 * @generated
	 */
	String getReference();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Material#getReference <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reference</em>' attribute.
	 * @see #getReference()
	 * @generated
	 */
	void setReference(String value);

	/**
	 * Returns the value of the '<em><b>Melting Point</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The temperature at which it melts and freezes. Without it, it stays solid.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Melting Point</em>' attribute.
	 * @see #setMeltingPoint(Double)
	 * @see org.retroflux.model.RfxPackage#getMaterial_MeltingPoint()
	 * @generated
	 */
	Double getMeltingPoint();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Material#getMeltingPoint <em>Melting Point</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Melting Point</em>' attribute.
	 * @see #getMeltingPoint()
	 * @generated
	 */
	void setMeltingPoint(Double value);

	/**
	 * Returns the value of the '<em><b>Latent Heat</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The heat that melting takes.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Latent Heat</em>' attribute.
	 * @see #setLatentHeat(Double)
	 * @see org.retroflux.model.RfxPackage#getMaterial_LatentHeat()
	 * @generated
	 */
	Double getLatentHeat();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Material#getLatentHeat <em>Latent Heat</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Latent Heat</em>' attribute.
	 * @see #getLatentHeat()
	 * @generated
	 */
	void setLatentHeat(Double value);

	/**
	 * Returns the value of the '<em><b>Liquid</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The material that it melts into. By default, the melt has the properties of the solid.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Liquid</em>' reference.
	 * @see #setLiquid(Material)
	 * @see org.retroflux.model.RfxPackage#getMaterial_Liquid()
	 * @generated
	 */
	Material getLiquid();

	/**
	 * Sets the value of the '{@link org.retroflux.model.Material#getLiquid <em>Liquid</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Liquid</em>' reference.
	 * @see #getLiquid()
	 * @generated
	 */
	void setLiquid(Material value);

} // Material
